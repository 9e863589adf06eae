/* query.h: the tree that every way of searching is translated to. For one thread. */
#pragma once
#include "search/query/value-test.h"
#include "search/text/term-pattern.h"

#define PHRASE (-1)
/* In place of a field: only the printed text; only the description, whichever field of it. */
#define FIELD_TEXT "@text"
#define FIELD_DESCRIPTION "@description"

typedef enum {
    QUERY_EVERYTHING,
    QUERY_WORDS,
    QUERY_VALUE,
    QUERY_AND,
    QUERY_OR, /* Without children, nothing. */
    QUERY_NOT,
    QUERY_FILTER, /* Its child must match, but adds nothing to the score and is not highlighted. */
    QUERY_BONUS,  /* Within an AND: its child need not match, but adds to the score if it does. */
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

/* A query of @type with the one @child, which it takes over; NULL if that is. */
Query *query_wrap(QueryType type, Query *child);
/* Takes over @group. A group of one is that one, and a group of none is NULL. */
Query *query_simplify(Query *group);
void query_free(Query *query);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Query, query_free)

/* Whether any pattern of word @index accepts @term. */
gboolean query_word_accepts(const Query *query, guint index, const char *term);
