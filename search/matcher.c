#include "search/matcher.h"

#include "search/word-search.h"

#include <math.h>

/* BM25's usual constants. */
#define SATURATION 1.2f
#define LENGTH_WEIGHT 0.75f
#define TITLE_WEIGHT 2.0f

/* Turns counts into scores. A unit's length says nothing of the length of one of its fields.
 * Returns whether any match is a record's own unit, and so has a title. */
static gboolean score(const Index *index, GArray *matches, float weight, float length_weight)
{
    float rarity = logf(1 + (index->live_units - matches->len + 0.5f) / (matches->len + 0.5f));
    float most = weight * rarity * (SATURATION + 1);
    float fixed = SATURATION * (1 - length_weight);
    float a_word = SATURATION * length_weight * index->live_units / MAX(index->live_words, 1);
    Match *all = (Match *)matches->data;
    gboolean has_records = FALSE;
    for (guint i = 0; i < matches->len; i++) {
        const Unit *unit = &index->units[all[i].unit];
        float count = all[i].score;
        all[i].score = most * count / (count + fixed + a_word * unit->length);
        has_records |= unit->page == 0;
    }
    return has_records;
}

GArray *matcher_list_units(const Index *index)
{
    GArray *matches = matches_new(0);
    for (guint32 unit = index->first_unit; unit <= index->last_unit; unit++) {
        Match match = {unit, 0, FALSE};
        if (index_has(index, unit))
            g_array_append_val(matches, match);
    }
    return matches;
}

/* Takes over @records, the units of some records, and gives those of their pages too. */
static GArray *spread_to_pages(const Index *index, GArray *records)
{
    if (records->len == 0)
        return records;
    g_autofree float *scores = g_new0(float, index->record_count);
    for (guint i = 0; i < records->len; i++) {
        const Match *match = &g_array_index(records, Match, i);
        scores[index->units[match->unit].record] = MAX(match->score, G_MINFLOAT);
    }
    g_array_set_size(records, 0);
    for (guint32 unit = index->first_unit; unit <= index->last_unit; unit++) {
        Match match = {unit, scores[index->units[unit].record], FALSE};
        if (match.score > 0 && index_has(index, unit))
            g_array_append_val(records, match);
    }
    return records;
}

static GArray *find_words(Index *index, const Query *query)
{
    GArray *matches = word_search(index, query, query->field);
    if (query->field != NULL) {
        score(index, matches, 1, 0);
        return spread_to_pages(index, matches);
    }
    if (!score(index, matches, 1, LENGTH_WEIGHT))
        return matches;
    GArray *in_titles = word_search(index, query, "title");
    score(index, in_titles, TITLE_WEIGHT, 0);
    return matches_favour(matches, in_titles);
}

void matcher_filter(Index *index, GArray *matches, const ValueTest *test)
{
    Column *column = index->get_column(index->data, test->field);
    g_autofree guint8 *passing = value_test_run(test, column);
    Match *all = (Match *)matches->data;
    guint kept = 0;
    for (guint i = 0; i < matches->len; i++) {
        if (value_test_passes(passing, column, index->units[all[i].unit].record))
            all[kept++] = all[i];
    }
    g_array_set_size(matches, kept);
}

static GArray *find(Index *index, const Query *query);

/* Words come first, since values and negations only narrow what those have found. */
static GArray *find_all_of(Index *index, const Query *const *clauses, guint count)
{
    GArray *matches = NULL;
    for (guint i = 0; i < count && (matches == NULL || matches->len > 0); i++) {
        if (clauses[i]->type == QUERY_NOT || clauses[i]->type == QUERY_VALUE)
            continue;
        GArray *found = find(index, clauses[i]);
        matches = matches != NULL ? matches_both(matches, found) : found;
    }
    if (matches == NULL)
        matches = matcher_list_units(index);
    for (guint i = 0; i < count && matches->len > 0 && index_check_time(index); i++) {
        if (clauses[i]->type == QUERY_NOT)
            matches = matches_without(matches, find(index, clauses[i]->children->pdata[0]));
        else if (clauses[i]->type == QUERY_VALUE)
            matcher_filter(index, matches, clauses[i]->test);
    }
    return matches;
}

static GArray *find_any_of(Index *index, const GPtrArray *clauses)
{
    GArray *matches = matches_new(0);
    for (guint i = 0; i < clauses->len; i++)
        matches = matches_either(matches, find(index, clauses->pdata[i]));
    return matches;
}

static GArray *find(Index *index, const Query *query)
{
    if (!index_check_time(index))
        return matches_new(0);
    switch (query->type) {
    case QUERY_EVERYTHING:
        return matcher_list_units(index);
    case QUERY_WORDS:
        return find_words(index, query);
    case QUERY_OR:
        return find_any_of(index, query->children);
    case QUERY_AND:
        return find_all_of(index, (const Query *const *)query->children->pdata,
                           query->children->len);
    default:
        return find_all_of(index, &query, 1);
    }
}

GArray *matcher_run(Index *index, const Query *query)
{
    GArray *matches = find(index, query);
    if (query->type == QUERY_WORDS && query->field == NULL)
        return matches;
    Match *all = (Match *)matches->data;
    guint kept = 0;
    for (guint i = 0; i < matches->len; i++) {
        if (all[i].has_words || index->units[all[i].unit].page == 0)
            all[kept++] = all[i];
    }
    return g_array_set_size(matches, kept);
}
