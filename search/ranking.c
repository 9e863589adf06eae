#include "search/ranking.h"

static int compare_values(const Ranking *ranking, const Unit *a, const Unit *b)
{
    guint32 first = *column_get(ranking->column, a->record);
    guint32 second = *column_get(ranking->column, b->record);
    if (first == 0 || second == 0)
        return (first == 0) - (second == 0);
    int order = column_compare(ranking->column, first, second);
    return ranking->is_descending ? -order : order;
}

static int compare_ties(const Ranking *ranking, const Match *a, const Match *b)
{
    const Unit *first = &ranking->index->units[a->unit];
    const Unit *second = &ranking->index->units[b->unit];
    int order = ranking->column != NULL ? compare_values(ranking, first, second) : 0;
    if (order != 0)
        return order;
    if (first->record != second->record)
        return first->record < second->record ? -1 : 1;
    return (first->page > second->page) - (first->page < second->page);
}

static inline int compare(const Ranking *ranking, const Match *a, const Match *b)
{
    if (ranking->column == NULL && a->score != b->score)
        return a->score > b->score ? -1 : 1;
    return compare_ties(ranking, a, b);
}

/* In a heap with the last in order on top, lets @match sink from @at to where it belongs. */
static void sink(const Ranking *ranking, Match *heap, gsize count, gsize at, Match match)
{
    for (gsize child = 2 * at + 1; child < count; at = child, child = 2 * at + 1) {
        child += child + 1 < count && compare(ranking, &heap[child + 1], &heap[child]) > 0;
        if (compare(ranking, &heap[child], &match) <= 0)
            break;
        heap[at] = heap[child];
    }
    heap[at] = match;
}

void ranking_keep_first(const Ranking *ranking, GArray *matches, guint count)
{
    Match *all = (Match *)matches->data;
    count = MIN(count, matches->len);
    for (guint i = count / 2; i-- > 0;)
        sink(ranking, all, count, i, all[i]);
    for (guint i = count; count > 0 && i < matches->len; i++) {
        if (compare(ranking, &all[i], &all[0]) < 0)
            sink(ranking, all, count, 0, all[i]);
    }
    for (guint left = count; left-- > 1;) {
        Match last = all[0];
        sink(ranking, all, left, 0, all[left]);
        all[left] = last;
    }
    g_array_set_size(matches, count);
}

guint32 *ranking_group(const Ranking *ranking, GArray *matches, const Column *column)
{
    guint32 *sizes = g_new0(guint32, column->values->len);
    g_autofree guint32 *leaders = g_new0(guint32, column->values->len);
    Match *all = (Match *)matches->data;
    guint kept = 0;
    for (guint i = 0; i < matches->len; i++) {
        guint32 value = *column_get(column, ranking->index->units[all[i].unit].record);
        if (value == 0 || sizes[value]++ == 0) {
            leaders[value] = kept;
            all[kept++] = all[i];
        } else if (compare(ranking, &all[i], &all[leaders[value]]) < 0) {
            all[leaders[value]] = all[i];
        }
    }
    g_array_set_size(matches, kept);
    return sizes;
}
