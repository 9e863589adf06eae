#include "search/query/query.h"

#include "search/text/tokens.h"

Query *query_new(QueryType type)
{
    Query *query = g_new0(Query, 1);
    query->type = type;
    query->children = g_ptr_array_new_with_free_func((GDestroyNotify)query_free);
    query->words = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    query->slop = PHRASE;
    return query;
}

Query *query_new_words(const char *field, const char *text)
{
    Query *query = query_new(QUERY_WORDS);
    query->field = g_strdup(field);
    g_autofree char *one_line = g_strdelimit(g_strdup(text), "\n", ' ');
    g_autoptr(Tokens) tokens = tokens_new(one_line);
    for (guint i = 0; i < tokens->word_count; i++)
        g_ptr_array_add(query->words,
                        g_ptr_array_new_with_free_func((GDestroyNotify)term_pattern_free));
    for (guint i = 0; i < tokens->count; i++)
        g_ptr_array_add(query->words->pdata[position_start(tokens->list[i].position)],
                        term_pattern_new(TERM_EXACT, tokens_term(tokens, i)));
    return query;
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
    g_clear_pointer(&query->test, value_test_free);
    g_free(query->field);
    g_free(query);
}

gboolean query_word_accepts(const Query *query, guint index, const char *term)
{
    const GPtrArray *patterns = query->words->pdata[index];
    guint hopeless = 0;
    for (guint i = 0; i < patterns->len; i++) {
        if (term_pattern_accepts(patterns->pdata[i], term, &hopeless))
            return TRUE;
    }
    return FALSE;
}
