#include "annotations/line-match.h"

#include "annotations/box-grid.h"
#include "annotations/resemblance.h"

#include <math.h>

/* OCR engines draw the same line's box differently, but neighbouring lines overlap far less. */
#define LEAST_OVERLAP 0.45
/* A line that has moved must be more alike than one that has not. */
#define LEAST_ELSEWHERE 0.75
/* The place decides only between lines that read about equally alike. */
#define WEIGHT_OF_PLACE 0.05
#define IN_SEVERAL_LINES G_MAXUINT

typedef struct {
    Box box;
    GPtrArray *readings; /* Each as resemblance_letters() gives it. */
    GArray *words;       /* The hashes of those of all readings. */
    gboolean is_corrected;
    int match; /* The index of its line in the other text, or -1. */
} Candidate;

typedef struct {
    guint before, now;
    double score;
} Pair;

typedef struct {
    GArray *before, *now; /* Of Candidate. */
    GArray *alike;        /* Of Pair, as is the next. */
    GArray *only_in_place;
} Matcher;

static double overlap(Box a, Box b)
{
    gint64 shared = box_area(box_intersect(a, b));
    return shared > 0 ? (double)shared / (double)(box_area(a) + box_area(b) - shared) : 0;
}

Box line_match_scale(Box box, double scale_x, double scale_y)
{
    return (Box){(int)lround(box.x * scale_x), (int)lround(box.y * scale_y),
                 (int)ceil(box.width * scale_x), (int)ceil(box.height * scale_y)};
}

Box line_match_fit(Box box, Box from, Box to)
{
    Box scaled =
        line_match_scale(box, (double)to.width / from.width, (double)to.height / from.height);
    scaled.x = MIN(scaled.x, to.width - 1);
    scaled.y = MIN(scaled.y, to.height - 1);
    return box_intersect(scaled, to);
}

static Candidate *line_at(const GArray *lines, guint index)
{
    return &g_array_index(lines, Candidate, index);
}

static void clear_candidate(gpointer data)
{
    g_ptr_array_unref(((Candidate *)data)->readings);
    g_array_unref(((Candidate *)data)->words);
}

static void add_reading(Candidate *line, const char *text)
{
    g_ptr_array_add(line->readings, resemblance_letters(text));
    resemblance_hash_words(text, line->words);
}

static GArray *list_candidates(const PageText *text, GHashTable *corrected)
{
    GArray *lines = g_array_new(FALSE, FALSE, sizeof(Candidate));
    g_array_set_clear_func(lines, clear_candidate);
    for (guint i = 0; i < text->lines->len; i++) {
        const Line *line = page_text_line(text, i);
        const GPtrArray *others =
            corrected != NULL ? g_hash_table_lookup(corrected, GUINT_TO_POINTER(line->id)) : NULL;
        Candidate candidate = {line->box,
                               g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
                               g_array_new(FALSE, FALSE, sizeof(guint32)), others != NULL, -1};
        g_autofree char *string = page_text_line_string(text, line);
        add_reading(&candidate, string);
        for (guint j = 0; others != NULL && j < others->len; j++)
            add_reading(&candidate, others->pdata[j]);
        g_array_append_val(lines, candidate);
    }
    return lines;
}

static double resemblance(const Candidate *before, const Candidate *now)
{
    double best = 0;
    for (guint i = 0; i < before->readings->len && best < 1; i++) {
        double each = resemblance_of_letters(before->readings->pdata[i], now->readings->pdata[0]);
        best = MAX(best, each);
    }
    return best;
}

static void consider(const Matcher *matcher, guint before, guint now)
{
    const Candidate *old = line_at(matcher->before, before);
    const Candidate *new = line_at(matcher->now, now);
    double shared = overlap(old->box, new->box);
    double alike = resemblance(old, new);
    Pair pair = {before, now, alike + WEIGHT_OF_PLACE * shared};
    if (alike >= (shared >= LEAST_OVERLAP ? RESEMBLANCE_OF_LINES : LEAST_ELSEWHERE))
        g_array_append_val(matcher->alike, pair);
    else if (shared >= LEAST_OVERLAP && !old->is_corrected)
        g_array_append_val(matcher->only_in_place, pair);
}

static void consider_by_place(const Matcher *matcher, const PageText *now)
{
    g_autoptr(BoxGrid) grid = box_grid_new(now, (Box){0});
    for (guint i = 0; i < now->lines->len; i++)
        box_grid_add(grid, page_text_line(now, i)->box, GUINT_TO_POINTER(i));
    for (guint i = 0; i < matcher->before->len; i++) {
        Box box = line_at(matcher->before, i)->box;
        g_autoptr(GPtrArray) near = box_grid_find(grid, box);
        for (guint j = 0; j < near->len; j++) {
            guint index = GPOINTER_TO_UINT(near->pdata[j]);
            if (overlap(box, line_at(matcher->now, index)->box) >= LEAST_OVERLAP)
                consider(matcher, i, index);
        }
    }
}

/* From each word's hash to the index of the one line that has it, or IN_SEVERAL_LINES. */
static GHashTable *index_words(const GArray *lines)
{
    GHashTable *index = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < lines->len; i++) {
        const GArray *words = line_at(lines, i)->words;
        for (guint j = 0; j < words->len; j++) {
            gpointer word = GUINT_TO_POINTER(g_array_index(words, guint32, j));
            gpointer known = NULL;
            gboolean is_elsewhere = g_hash_table_lookup_extended(index, word, NULL, &known) &&
                                    GPOINTER_TO_UINT(known) != i;
            g_hash_table_insert(index, word, GUINT_TO_POINTER(is_elsewhere ? IN_SEVERAL_LINES : i));
        }
    }
    return index;
}

static guint find_only_line(GHashTable *index, guint32 word)
{
    gpointer line = NULL;
    return g_hash_table_lookup_extended(index, GUINT_TO_POINTER(word), NULL, &line)
               ? GPOINTER_TO_UINT(line)
               : IN_SEVERAL_LINES;
}

/* A word that each text has in only one line finds that line wherever a new scan has put it. */
static void consider_by_rare_words(const Matcher *matcher)
{
    g_autoptr(GHashTable) old_words = index_words(matcher->before);
    g_autoptr(GHashTable) new_words = index_words(matcher->now);
    for (guint i = 0; i < matcher->before->len; i++) {
        const Candidate *old = line_at(matcher->before, i);
        guint last = IN_SEVERAL_LINES;
        for (guint j = 0; j < old->words->len; j++) {
            guint32 word = g_array_index(old->words, guint32, j);
            guint now = find_only_line(new_words, word);
            if (now == IN_SEVERAL_LINES || now == last || find_only_line(old_words, word) != i)
                continue;
            if (overlap(old->box, line_at(matcher->now, now)->box) < LEAST_OVERLAP)
                consider(matcher, i, now);
            last = now;
        }
    }
}

/* Lines of plain text have no place, so those that read the same go in their order. */
static void consider_without_place(const Matcher *matcher, const PageText *before,
                                   const PageText *now)
{
    g_autoptr(GHashTable) waiting =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_queue_free);
    for (guint i = 0; i < before->lines->len; i++) {
        const Line *line = page_text_line(before, i);
        if (!box_is_empty(line->box))
            continue;
        g_autofree char *string = page_text_line_string(before, line);
        if (!g_hash_table_contains(waiting, string))
            g_hash_table_insert(waiting, g_strdup(string), g_queue_new());
        g_queue_push_tail(g_hash_table_lookup(waiting, string), GUINT_TO_POINTER(i));
    }

    for (guint i = 0; i < now->lines->len && g_hash_table_size(waiting) > 0; i++) {
        g_autofree char *string = page_text_line_string(now, page_text_line(now, i));
        GQueue *same = g_hash_table_lookup(waiting, string);
        if (same != NULL && !g_queue_is_empty(same))
            consider(matcher, GPOINTER_TO_UINT(g_queue_pop_head(same)), i);
    }
}

static int best_first(gconstpointer a, gconstpointer b)
{
    double difference = ((const Pair *)b)->score - ((const Pair *)a)->score;
    return (difference > 0) - (difference < 0);
}

static gboolean are_free(const Matcher *matcher, guint before, guint now)
{
    return before < matcher->before->len && now < matcher->now->len &&
           line_at(matcher->before, before)->match < 0 && line_at(matcher->now, now)->match < 0;
}

static void join(const Matcher *matcher, guint before, guint now)
{
    line_at(matcher->before, before)->match = (int)now;
    line_at(matcher->now, now)->match = (int)before;
}

static void join_best(const Matcher *matcher, GArray *pairs)
{
    g_array_sort(pairs, best_first);
    for (guint i = 0; i < pairs->len; i++) {
        const Pair *pair = &g_array_index(pairs, Pair, i);
        if (are_free(matcher, pair->before, pair->now))
            join(matcher, pair->before, pair->now);
    }
}

/* A line of common words is found beside a matched one, if it has moved as that has. @step is 1 for
 * the line after line @index of the old text, and -1 for the one before. */
static void join_neighbour(const Matcher *matcher, guint index, int step)
{
    const Candidate *anchor = line_at(matcher->before, index);
    if (anchor->match < 0 || !are_free(matcher, index + step, anchor->match + step))
        return;
    const Candidate *old = line_at(matcher->before, index + step);
    const Candidate *new = line_at(matcher->now, anchor->match + step);
    Box moved_to = line_at(matcher->now, anchor->match)->box;
    Box expected = {old->box.x + moved_to.x - anchor->box.x,
                    old->box.y + moved_to.y - anchor->box.y, old->box.width, old->box.height};
    gboolean fits = box_is_empty(old->box) || box_is_empty(new->box) ||
                    overlap(expected, new->box) >= LEAST_OVERLAP;
    if (fits && resemblance(old, new) >= RESEMBLANCE_OF_LINES)
        join(matcher, index + step, anchor->match + step);
}

int *line_match(const PageText *before, const PageText *now, GHashTable *corrected)
{
    g_autoptr(GArray) old_lines = list_candidates(before, corrected);
    g_autoptr(GArray) new_lines = list_candidates(now, NULL);
    g_autoptr(GArray) alike = g_array_new(FALSE, FALSE, sizeof(Pair));
    g_autoptr(GArray) only_in_place = g_array_new(FALSE, FALSE, sizeof(Pair));
    Matcher matcher = {old_lines, new_lines, alike, only_in_place};
    consider_without_place(&matcher, before, now);
    consider_by_place(&matcher, now);
    consider_by_rare_words(&matcher);

    join_best(&matcher, alike);
    for (guint i = 0; i < old_lines->len; i++)
        join_neighbour(&matcher, i, 1);
    for (guint i = old_lines->len; i-- > 0;)
        join_neighbour(&matcher, i, -1);
    join_best(&matcher, only_in_place);

    int *matches = g_new(int, new_lines->len + 1);
    for (guint i = 0; i < new_lines->len; i++)
        matches[i] = line_at(new_lines, i)->match;
    return matches;
}
