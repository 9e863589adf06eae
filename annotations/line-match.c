#include "annotations/line-match.h"

#include <math.h>

/* OCR engines draw the same line's box differently, but neighbouring lines overlap far less. */
#define LEAST_OVERLAP 0.45

typedef struct {
    guint before, now;
    double verification;
} Candidate;

double line_match_overlap(Box a, Box b)
{
    gint64 shared = box_area(box_intersect(a, b));
    return shared > 0 ? (double)shared / (double)(box_area(a) + box_area(b) - shared) : 0;
}

Box line_match_scale(Box box, double scale_x, double scale_y)
{
    return (Box){(int)lround(box.x * scale_x), (int)lround(box.y * scale_y),
                 (int)ceil(box.width * scale_x), (int)ceil(box.height * scale_y)};
}

static void add_by_position(GArray *candidates, const PageText *now, guint before, Box box)
{
    for (guint i = 0; i < now->lines->len; i++) {
        Candidate candidate = {before, i, line_match_overlap(box, page_text_line(now, i)->box)};
        if (candidate.verification >= LEAST_OVERLAP)
            g_array_append_val(candidates, candidate);
    }
}

/* Lines of plain text have no place, so they go by their words. */
static void add_by_text(GArray *candidates, const PageText *before, const PageText *now)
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
        if (same == NULL || g_queue_is_empty(same))
            continue;
        Candidate candidate = {GPOINTER_TO_UINT(g_queue_pop_head(same)), i, 1};
        g_array_append_val(candidates, candidate);
    }
}

static int most_alike_first(gconstpointer a, gconstpointer b)
{
    double difference = ((const Candidate *)b)->verification - ((const Candidate *)a)->verification;
    return (difference > 0) - (difference < 0);
}

int *line_match(const PageText *before, const PageText *now)
{
    g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    add_by_text(candidates, before, now);
    for (guint i = 0; i < before->lines->len; i++) {
        Box box = page_text_line(before, i)->box;
        if (!box_is_empty(box))
            add_by_position(candidates, now, i, box);
    }
    g_array_sort(candidates, most_alike_first);

    int *matches = g_new(int, now->lines->len + 1);
    for (guint i = 0; i < now->lines->len; i++)
        matches[i] = -1;
    g_autofree gboolean *taken = g_new0(gboolean, before->lines->len + 1);
    for (guint i = 0; i < candidates->len; i++) {
        const Candidate *candidate = &g_array_index(candidates, Candidate, i);
        if (matches[candidate->now] < 0 && !taken[candidate->before]) {
            matches[candidate->now] = (int)candidate->before;
            taken[candidate->before] = TRUE;
        }
    }
    return matches;
}
