/* query.h: the tree that every way of searching is translated to. For one thread. */
#pragma once
#include "search/term-pattern.h"
#include "search/value-test.h"

#define PHRASE (-1)

typedef enum {
    QUERY_EVERYTHING,
    QUERY_WORDS,
    QUERY_VALUE,
    QUERY_AND,
    QUERY_OR, /* Without children, nothing. */
    QUERY_NOT,
} QueryType;

typedef struct {
    QueryType type;
    GPtrArray *children; /* Of Query. */

    char *field;      /* In which the words must be; NULL for anywhere. */
    GPtrArray *words; /* For each, a GPtrArray of the TermPatterns that may match it. */
    int slop;         /* How many other words may be among them, in any order; or PHRASE. */

    ValueTest *test;
} Query;

Query *query_new(QueryType type);

/* The words of @text, as a phrase. There may be none. */
Query *query_new_words(const char *field, const char *text);

/* Takes over @test. */
Query *query_new_value(ValueTest *test);

/* Takes over @child, which may be NULL. */
void query_add(Query *query, Query *child);

void query_free(Query *query);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Query, query_free)

/* Whether any pattern of word @index accepts @term. */
gboolean query_word_accepts(const Query *query, guint index, const char *term);
