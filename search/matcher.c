#include "search/matcher.h"

#include "search/word-search.h"

#include <math.h>

/* BM25's usual constants. */
#define SATURATION 1.2f
#define LENGTH_WEIGHT 0.75f
#define TITLE_WEIGHT 2.0f

/* Turns counts into scores. A document's length says nothing of the length of one of its fields.
 * Returns whether any match is a record's own document, and so has a title. */
static gboolean score(const Index *index, GArray *matches, float weight, float length_weight)
{
    float rarity = logf(1 + (index->live_documents - matches->len + 0.5f) / (matches->len + 0.5f));
    float most = weight * rarity * (SATURATION + 1);
    float fixed = SATURATION * (1 - length_weight);
    float a_word = SATURATION * length_weight * index->live_documents / MAX(index->live_words, 1);
    Match *all = (Match *)matches->data;
    gboolean has_records = FALSE;
    for (guint i = 0; i < matches->len; i++) {
        const Document *document = &index->documents[all[i].document];
        float count = all[i].score;
        all[i].score = most * count / (count + fixed + a_word * document->length);
        has_records |= document->page == 0;
    }
    return has_records;
}

static gboolean can_be_hit(const Index *index, guint32 document)
{
    return index_has(index, document) &&
           (!index->joins_pages || index->documents[document].page == 0);
}

GArray *matcher_list_documents(const Index *index)
{
    GArray *matches = matches_new(0);
    for (guint32 document = index->first_document; document <= index->last_document; document++) {
        Match match = {document, 0, FALSE};
        if (can_be_hit(index, document))
            g_array_append_val(matches, match);
    }
    return matches;
}

/* Takes over @matches, and gives every possible hit of their records the best score among them. */
static GArray *spread_over_records(const Index *index, GArray *matches)
{
    if (matches->len == 0)
        return matches;
    g_autofree float *scores = g_new0(float, index->record_count);
    for (guint i = 0; i < matches->len; i++) {
        const Match *match = &g_array_index(matches, Match, i);
        float *best = &scores[index->documents[match->document].record];
        *best = MAX(*best, MAX(match->score, G_MINFLOAT));
    }
    g_array_set_size(matches, 0);
    for (guint32 document = index->first_document; document <= index->last_document; document++) {
        Match match = {document, scores[index->documents[document].record], FALSE};
        if (match.score > 0 && can_be_hit(index, document))
            g_array_append_val(matches, match);
    }
    return matches;
}

void matcher_keep_text(const Index *index, GArray *matches)
{
    Match *all = (Match *)matches->data;
    guint kept = 0;
    for (guint i = 0; i < matches->len; i++) {
        if (index->documents[all[i].document].flags & DOCUMENT_HAS_TEXT)
            all[kept++] = all[i];
    }
    g_array_set_size(matches, kept);
}

static GArray *find_anywhere(Index *index, const Query *query)
{
    GArray *matches = word_search(index, query, NULL);
    if (query->field != NULL)
        matcher_keep_text(index, matches);
    if (!score(index, matches, 1, LENGTH_WEIGHT))
        return matches;
    GArray *in_titles = word_search(index, query, "title");
    score(index, in_titles, TITLE_WEIGHT, 0);
    return matches_favour(matches, in_titles);
}

static GArray *find_words(Index *index, const Query *query)
{
    if (query->field == NULL || g_str_equal(query->field, FIELD_TEXT)) {
        GArray *matches = find_anywhere(index, query);
        return index->joins_pages ? spread_over_records(index, matches) : matches;
    }
    GArray *matches = word_search(index, query, query->field);
    score(index, matches, 1, 0);
    return spread_over_records(index, matches);
}

void matcher_filter(Index *index, GArray *matches, const ValueTest *test)
{
    Column *column = index->get_column(index->data, test->field);
    g_autofree guint8 *passing = value_test_run(test, column, index);
    Match *all = (Match *)matches->data;
    guint kept = 0;
    for (guint i = 0; i < matches->len; i++) {
        if (value_test_passes(passing, column, index->documents[all[i].document].record))
            all[kept++] = all[i];
    }
    g_array_set_size(matches, kept);
}

static GArray *find(Index *index, const Query *query);

static gboolean only_narrows(const Query *clause)
{
    return clause->type == QUERY_NOT || clause->type == QUERY_VALUE ||
           clause->type == QUERY_FILTER || clause->type == QUERY_BONUS;
}

/* Takes over @matches. */
static GArray *narrow(Index *index, GArray *matches, const Query *clause)
{
    if (clause->type == QUERY_VALUE) {
        matcher_filter(index, matches, clause->test);
        return matches;
    }
    GArray *found = find(index, clause->children->pdata[0]);
    if (clause->type == QUERY_NOT)
        return matches_without(matches, found);
    if (clause->type == QUERY_BONUS)
        return matches_favour(matches, found);
    for (guint i = 0; i < found->len; i++)
        g_array_index(found, Match, i).score = 0;
    return matches_both(matches, found);
}

/* Words come first, since the other clauses only narrow what those have found. */
static GArray *find_all_of(Index *index, const Query *const *clauses, guint count)
{
    GArray *matches = NULL;
    for (guint i = 0; i < count && (matches == NULL || matches->len > 0); i++) {
        if (only_narrows(clauses[i]))
            continue;
        GArray *found = find(index, clauses[i]);
        matches = matches != NULL ? matches_both(matches, found) : found;
    }
    if (matches == NULL)
        matches = matcher_list_documents(index);
    for (guint i = 0; i < count && matches->len > 0 && index_check_time(index); i++) {
        if (only_narrows(clauses[i]))
            matches = narrow(index, matches, clauses[i]);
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
        return matcher_list_documents(index);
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
        if (all[i].has_words || index->documents[all[i].document].page == 0)
            all[kept++] = all[i];
    }
    return g_array_set_size(matches, kept);
}
