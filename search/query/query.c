#include "search/query/query.h"

#include "search/text/old-terms.h"
#include "search/text/typed-words.h"
#include "search/text/wildcard.h"

#include <string.h>

static void free_if_any(gpointer query)
{
    if (query != NULL)
        query_free(query);
}

Query *query_new(QueryType type)
{
    Query *query = g_new0(Query, 1);
    query->type = type;
    query->children = g_ptr_array_new_with_free_func((GDestroyNotify)query_free);
    query->words = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    query->parts = g_ptr_array_new_with_free_func(free_if_any);
    query->slop = PHRASE;
    return query;
}

static int count_edits(const Widening *widening, const char *term)
{
    return widening->edits == EDITS_BY_LENGTH ? term_pattern_usual_edits(term) : widening->edits;
}

static TermPattern *make_pattern(const char *term, const Widening *widening, gboolean is_last)
{
    gsize letters = strcspn(term, WILDCARDS);
    if (g_str_equal(term + letters, "*")) {
        g_autofree char *start = g_strndup(term, letters);
        return term_pattern_new(TERM_PREFIX, start);
    }
    if (term[letters] != '\0')
        return term_pattern_new_wildcard(term);
    if (is_last && widening->is_fuzzy)
        return term_pattern_new_fuzzy(term, count_edits(widening, term));
    if (widening->stem != NULL)
        return term_pattern_new_stemmed(term, widening->stem);
    return term_pattern_new(TERM_EXACT, term);
}

static GPtrArray *make_patterns(const TypedWord *word, const Widening *widening, gboolean is_last)
{
    GPtrArray *patterns = g_ptr_array_new_with_free_func((GDestroyNotify)term_pattern_free);
    const char *term = word->spellings[0]->str;
    if (word->is_run) {
        g_ptr_array_add(patterns, term_pattern_new_run(term, 0));
        if (is_last && count_edits(widening, term) > 0 && strpbrk(term, WILDCARDS) == NULL)
            g_ptr_array_add(patterns, term_pattern_new_run(term, count_edits(widening, term)));
        return patterns;
    }
    g_ptr_array_add(patterns, make_pattern(term, widening, is_last));
    if (!g_string_equal(word->spellings[0], word->spellings[1]))
        g_ptr_array_add(patterns, make_pattern(word->spellings[1]->str, widening, is_last));
    return patterns;
}

/* @ends_query says whether the last of @words is the last of all. */
static Query *make_phrase(GPtrArray *words, const Widening *widening, gboolean ends_query)
{
    Query *query = query_new(QUERY_WORDS);
    for (guint i = 0; i < words->len; i++) {
        TypedWord *word = words->pdata[i];
        gboolean is_last = ends_query && i + 1 == words->len;
        if (is_last && widening->has_star)
            typed_word_add_star(word);
        g_ptr_array_add(query->words, make_patterns(word, widening, is_last));
        g_ptr_array_add(query->parts,
                        word->parts != NULL ? make_phrase(word->parts, widening, is_last) : NULL);
    }
    return query;
}

Query *query_new_widened(const char *field, const char *text, const Widening *widening)
{
    TypedFlags flags = (widening->pattern != NULL ? TYPED_WITH_WILDCARDS : 0) |
                       (widening->slop == PHRASE ? TYPED_IN_ORDER : 0);
    g_autoptr(GPtrArray) words =
        typed_words_read(widening->pattern != NULL ? widening->pattern : text, flags);
    Query *query = make_phrase(words, widening, TRUE);
    query->field = g_strdup(field);
    query->slop = widening->slop;

    g_autoptr(GPtrArray) old_words = old_terms_read(text);
    if (old_words != NULL) {
        query->old_terms = make_phrase(old_words, widening, TRUE);
        query->old_terms->slop = widening->slop;
    }
    return query;
}

Query *query_new_words(const char *field, const char *text)
{
    return query_new_widened(field, text, &(Widening){.slop = PHRASE});
}

guint query_count_words(const Query *query)
{
    guint count = 0;
    for (guint i = 0; i < query->parts->len; i++) {
        const Query *parts = query->parts->pdata[i];
        count += parts != NULL ? parts->words->len : 1;
    }
    return count;
}

Query *query_new_value(ValueTest *test)
{
    Query *query = query_new(QUERY_VALUE);
    query->test = test;
    return query;
}

void query_add(Query *query, Query *child)
{
    if (child != NULL)
        g_ptr_array_add(query->children, child);
}

Query *query_wrap(QueryType type, Query *child)
{
    if (child == NULL)
        return NULL;
    Query *query = query_new(type);
    query_add(query, child);
    return query;
}

Query *query_simplify(Query *group)
{
    if (group->children->len > 1)
        return group;
    Query *only = group->children->len == 1 ? g_ptr_array_steal_index(group->children, 0) : NULL;
    query_free(group);
    return only;
}

void query_free(Query *query)
{
    g_ptr_array_unref(query->children);
    g_ptr_array_unref(query->words);
    g_ptr_array_unref(query->parts);
    free_if_any(query->old_terms);
    g_clear_pointer(&query->test, value_test_free);
    g_free(query->field);
    g_free(query);
}
