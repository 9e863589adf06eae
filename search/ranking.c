#include "search/ranking.h"

static int compare_by_key(const Ranking *ranking, guint key, const Match *a, const Match *b)
{
    Column *column = ranking->keys[key].column;
    int order = (a->score > b->score) - (a->score < b->score);
    if (column != NULL) {
        guint32 first = *column_get(column, ranking->index->documents[a->document].record);
        guint32 second = *column_get(column, ranking->index->documents[b->document].record);
        if (first == 0 || second == 0)
            return (first == 0) - (second == 0);
        order = column_compare(column, first, second);
    }
    return ranking->keys[key].is_descending ? -order : order;
}

static int compare_ties(const Ranking *ranking, const Match *a, const Match *b)
{
    const Document *first = &ranking->index->documents[a->document];
    const Document *second = &ranking->index->documents[b->document];
    for (guint key = 0; key < ranking->key_count; key++) {
        int order = compare_by_key(ranking, key, a, b);
        if (order != 0)
            return order;
    }
    if (first->record != second->record)
        return first->record < second->record ? -1 : 1;
    return (first->page > second->page) - (first->page < second->page);
}

static inline int compare(const Ranking *ranking, const Match *a, const Match *b)
{
    if (ranking->key_count == 0 && a->score != b->score)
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

static guint32 group_of(const Index *index, const Column *column, const Match *match)
{
    return *column_get(column, index->documents[match->document].record);
}

void ranking_keep_leaders(const Ranking *ranking, GArray *matches, const Column *column)
{
    g_autofree Match **leaders = g_new0(Match *, column->values->len);
    Match *all = (Match *)matches->data;
    guint kept = 0;
    for (guint i = 0; i < matches->len; i++) {
        guint32 value = group_of(ranking->index, column, &all[i]);
        if (value == 0 || leaders[value] == NULL) {
            leaders[value] = &all[kept];
            all[kept++] = all[i];
        } else if (compare(ranking, &all[i], leaders[value]) < 0) {
            *leaders[value] = all[i];
        }
    }
    g_array_set_size(matches, kept);
}

GPtrArray *ranking_gather(const Index *index, const GArray *leaders, const GArray *matches,
                          const Column *column)
{
    GPtrArray *groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autofree GArray **by_value = g_new0(GArray *, column->values->len);
    for (guint i = 0; i < leaders->len; i++) {
        const Match *leader = &g_array_index(leaders, Match, i);
        GArray *members = matches_new(1);
        g_ptr_array_add(groups, members);
        if (group_of(index, column, leader) == 0)
            g_array_append_vals(members, leader, 1);
        else
            by_value[group_of(index, column, leader)] = members;
    }
    for (guint i = 0; i < matches->len; i++) {
        const Match *match = &g_array_index(matches, Match, i);
        GArray *members = by_value[group_of(index, column, match)];
        if (members != NULL)
            g_array_append_vals(members, match, 1);
    }
    return groups;
}
