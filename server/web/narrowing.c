#include "server/web/narrowing.h"

#include "base/limits.h"
#include "catalog/records/records.h"
#include "catalog/records/vocabulary.h"

#define VALUES_SHOWN 8
#define MOST_BARS 24
#define LOWEST_BAR 4 /* Of 100, so that a year with one hit can be seen. */

static const char *const facet_names[] = {FIELD_COLLECTION, FIELD_KIND, "language", "subject",
                                          "creator"};

void narrowing_ask(Search *search)
{
    for (gsize i = 0; i < G_N_ELEMENTS(facet_names); i++)
        g_ptr_array_add(search->facets, (char *)facet_names[i]);
    g_ptr_array_add(search->facets, FIELD_YEAR);
    search->facet_limit = LIMIT_FACET_VALUES;
}

static gboolean names_record(const char *field)
{
    return g_str_equal(field, FIELD_COLLECTION) || g_str_equal(field, FIELD_WITHIN);
}

static const char *label_field(const char *field)
{
    if (names_record(field))
        return "In";
    return g_str_equal(field, FIELD_KIND) ? "Kind" : vocabulary_label(field);
}

static char *label_value(const Request *request, const char *field, const char *value)
{
    g_autoptr(Record) record =
        names_record(field) ? records_load(request->app->catalog, value, NULL) : NULL;
    if (record != NULL)
        return g_strdup(record_title(record));
    if (value_test_range_length(value) == 0)
        return g_strdup(value);
    g_autoptr(GString) range =
        g_string_new_len(value + 1, (gssize)value_test_range_length(value) - 2);
    g_string_replace(range, " TO ", " – ", 1);
    g_string_replace(range, "*", "", 0);
    return g_strdup(range->str);
}

static void add_filters(const Request *request, json_t *values, const GPtrArray *state)
{
    for (guint i = 0; i < state->len; i += 2) {
        if (!g_str_equal(state->pdata[i], "filter"))
            continue;
        g_auto(GStrv) sides = g_strsplit(state->pdata[i + 1], ":", 2);
        g_autofree char *without = g_strconcat("filter=", state->pdata[i + 1], NULL);
        json_t *filter =
            json_pack("{ss ss}", "filter", state->pdata[i + 1], "field", label_field(sides[0]));
        jsonutil_put_taken(filter, "value", label_value(request, sides[0], sides[1]));
        jsonutil_put_taken(filter, "query", search_state_write(state, without, NULL, NULL));
        jsonutil_append_to(values, "filters", filter);
    }
}

static json_t *describe_facet(const Request *request, const GPtrArray *state, const char *field,
                              const json_t *counts)
{
    json_t *choices = json_array();
    for (gsize i = 0; i < MIN(json_array_size(counts), VALUES_SHOWN); i++) {
        const json_t *count = json_array_get(counts, i);
        g_autofree char *filter =
            g_strconcat(field, ":", jsonutil_get_string(count, "value"), NULL);
        if (g_ptr_array_find_with_equal_func((GPtrArray *)state, filter, g_str_equal, NULL))
            continue;
        json_t *choice = json_pack("{sO}", "count", json_object_get(count, "count"));
        jsonutil_put_taken(choice, "value",
                           label_value(request, field, jsonutil_get_string(count, "value")));
        jsonutil_put_taken(choice, "query", search_state_write(state, NULL, "filter", filter));
        json_array_append_new(choices, choice);
    }
    return json_pack("{ss so}", "label", names_record(field) ? "Collection" : label_field(field),
                     "choices", choices);
}

static int year_at(const json_t *counts, gsize index)
{
    return (int)g_ascii_strtoll(jsonutil_get_string(json_array_get(counts, index), "value"), NULL,
                                10);
}

static json_t *describe_bar(const GPtrArray *state, int from, int to, gint64 count, gint64 most)
{
    g_autofree char *filter = from == to ? g_strdup_printf("date:%04d", from)
                                         : g_strdup_printf("date:[%04d TO %04d]", from, to);
    gint64 height = count > 0 ? MAX(100 * count / most, LOWEST_BAR) : 0;
    json_t *bar = json_pack("{sI sI sI}", "count", (json_int_t)count, "height", (json_int_t)height,
                            "top", (json_int_t)(100 - height));
    jsonutil_put_taken(bar, "years",
                       from == to ? g_strdup_printf("%d", from)
                                  : g_strdup_printf("%d–%d", from, to));
    if (count > 0)
        jsonutil_put_taken(bar, "query", search_state_write(state, NULL, "filter", filter));
    return bar;
}

/* A long span has several years to a bar; a click on one then shows those singly. */
static json_t *describe_histogram(const GPtrArray *state, const json_t *counts)
{
    int first = G_MAXINT;
    int last = G_MININT;
    for (gsize i = 0; i < json_array_size(counts); i++) {
        first = MIN(first, year_at(counts, i));
        last = MAX(last, year_at(counts, i));
    }
    if (first > last)
        return NULL;
    int step = (last - first) / MOST_BARS + 1;
    gint64 sums[MOST_BARS] = {0};
    gint64 most = 1;
    for (gsize i = 0; i < json_array_size(counts); i++) {
        gint64 *sum = &sums[(year_at(counts, i) - first) / step];
        *sum += jsonutil_get_integer(json_array_get(counts, i), "count");
        most = MAX(most, *sum);
    }
    json_t *histogram =
        json_pack("{si si sb}", "first", first, "last", last, "has_span", last > first);
    for (int from = first; from <= last; from += step)
        jsonutil_append_to(histogram, "bars",
                           describe_bar(state, from, MIN(from + step - 1, last),
                                        sums[(from - first) / step], most));
    return histogram;
}

void narrowing_add(const Request *request, json_t *values, const GPtrArray *state,
                   const json_t *counts)
{
    add_filters(request, values, state);
    for (gsize i = 0; i < G_N_ELEMENTS(facet_names); i++)
        jsonutil_append_to(values, "facets",
                           describe_facet(request, state, facet_names[i],
                                          json_object_get(counts, facet_names[i])));
    jsonutil_put(values, "histogram",
                 describe_histogram(state, json_object_get(counts, FIELD_YEAR)));
}
