#include "search/date-facets.h"

#define LONGEST_LISTED_SPAN 100

/* Open ends lie beyond every year. */
#define OPEN_START G_MININT
#define OPEN_END G_MAXINT

/* A run of years, as ISO 8601 numbers them, so that they can be counted through. */
typedef struct {
    int first, last;
    guint count;
} Years;

static int compare_years(gconstpointer a, gconstpointer b, gpointer data)
{
    const Years *one = a;
    const Years *other = b;
    if (one->first != other->first)
        return one->first < other->first ? -1 : 1;
    return (one->last > other->last) - (one->last < other->last);
}

/* The keys and values are the same Years, in order. */
static GTree *new_runs(void)
{
    return g_tree_new_full(compare_years, NULL, g_free, NULL);
}

static Years *get_run(GTree *runs, int first, int last)
{
    Years wanted = {first, last, 0};
    Years *run = g_tree_lookup(runs, &wanted);
    if (run == NULL) {
        run = g_memdup2(&wanted, sizeof wanted);
        g_tree_insert(runs, run, run);
    }
    return run;
}

static Years years_of(DateSpan span)
{
    return (Years){span.start.year != 0 ? date_year_to_iso(span.start.year) : OPEN_START,
                   span.end.year != 0 ? date_year_to_iso(span.end.year) : OPEN_END, 0};
}

static GTree *count_spans(const Column *column, const GArray *tally)
{
    g_autofree guint *by_number = facets_count_numbers(column, tally);
    GTree *spans = new_runs();
    Years *run = NULL;
    for (guint32 number = 1; number < column->values->len; number++) {
        DateSpan span = column_span(column, number);
        if (by_number[number] == 0 || !date_span_is_known(span))
            continue;
        Years years = years_of(span);
        /* The days of a newspaper's year come one after another. */
        if (run == NULL || compare_years(run, &years, NULL) != 0)
            run = get_run(spans, years.first, years.last);
        run->count += by_number[number];
    }
    return spans;
}

/* The first of @bars, which are in order, that does not end before @year. */
static guint find_bar(const GArray *bars, int year)
{
    guint low = 0;
    guint high = bars->len;
    while (low < high) {
        guint middle = (low + high) / 2;
        if (g_array_index(bars, Years, middle).last < year)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Of Count: one for each of @bars, with the hits of all @spans that overlap it. */
static GArray *count_overlaps(GTree *spans, GArray *bars)
{
    for (GTreeNode *node = g_tree_node_first(spans); node != NULL; node = g_tree_node_next(node)) {
        const Years *span = g_tree_node_value(node);
        for (guint i = find_bar(bars, span->first); i < bars->len; i++) {
            Years *bar = &g_array_index(bars, Years, i);
            if (bar->first > span->last)
                break;
            bar->count += span->count;
        }
    }
    GArray *counts = facets_new_counts();
    for (guint i = 0; i < bars->len; i++) {
        const Years *bar = &g_array_index(bars, Years, i);
        DateSpan span = {{.year = date_year_from_iso(bar->first)},
                         {.year = date_year_from_iso(bar->last)}};
        Count count = {date_span_format(span), bar->count};
        g_array_append_val(counts, count);
    }
    return counts;
}

/* @span without its open end, if it has one. */
static Years close_span(const Years *span)
{
    return (Years){span->first != OPEN_START ? span->first : span->last,
                   span->last != OPEN_END ? span->last : span->first, 0};
}

static GArray *list_years(GTree *spans)
{
    g_autoptr(GTree) years = new_runs();
    for (GTreeNode *node = g_tree_node_first(spans); node != NULL; node = g_tree_node_next(node)) {
        Years span = close_span(g_tree_node_value(node));
        gboolean is_long = span.last - span.first > LONGEST_LISTED_SPAN;
        int step = is_long ? span.last - span.first : 1;
        for (gint64 year = span.first; year <= span.last; year += step)
            get_run(years, (int)year, (int)year);
    }
    GArray *list = g_array_new(FALSE, FALSE, sizeof(Years));
    for (GTreeNode *node = g_tree_node_first(years); node != NULL; node = g_tree_node_next(node))
        g_array_append_vals(list, g_tree_node_value(node), 1);
    return list;
}

GArray *date_facets_count_years(const Column *column, const GArray *tally, guint limit)
{
    g_autoptr(GTree) spans = count_spans(column, tally);
    g_autoptr(GArray) years = list_years(spans);
    GArray *counts = count_overlaps(spans, years);
    facets_keep_commonest(counts, limit);
    return counts;
}

GArray *date_facets_count_bars(const Column *column, const GArray *tally, DateSpan window,
                               int most_bars)
{
    g_autoptr(GTree) spans = count_spans(column, tally);
    Years limits = years_of(window);
    gint64 first = OPEN_END;
    gint64 last = OPEN_START;
    for (GTreeNode *node = g_tree_node_first(spans); node != NULL; node = g_tree_node_next(node)) {
        const Years *whole = g_tree_node_value(node);
        Years shown =
            close_span(&(Years){MAX(whole->first, limits.first), MIN(whole->last, limits.last), 0});
        first = MIN(first, shown.first);
        last = MAX(last, shown.last);
    }
    g_autoptr(GArray) bars = g_array_new(FALSE, FALSE, sizeof(Years));
    gint64 step = (last - first) / most_bars + 1;
    for (gint64 year = first; year <= last; year += step) {
        Years bar = {(int)year, (int)MIN(year + step - 1, last), 0};
        g_array_append_val(bars, bar);
    }
    return count_overlaps(spans, bars);
}
