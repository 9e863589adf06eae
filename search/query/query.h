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

typedef struct Query {
    QueryType type;
    GPtrArray *children; /* Of Query. */

    char *field;      /* In which the words must be; NULL for anywhere. */
    GPtrArray *words; /* For each, a GPtrArray of the TermPatterns that may match it. */
    int slop;         /* How many other words may be among them, in any order; or PHRASE. */
    /* For each word, NULL or the phrase that matches it too: its parts between apostrophes. */
    GPtrArray *parts;
    struct Query *old_terms; /* NULL, or the same words as old-terms.h reads them. */

    ValueTest *test;
} Query;

Query *query_new(QueryType type);

/* The words of @text, as a phrase. There may be none. */
Query *query_new_words(const char *field, const char *text);

#define EDITS_BY_LENGTH (-1)

/* What makes words match more than themselves. */
typedef struct {
    const char *pattern; /* NULL, or the text with "*" and "?" only where they are wildcards. */
    gboolean has_star;   /* The last word may go on. */
    int edits;           /* Mistakes in the last word, or EDITS_BY_LENGTH. */
    gboolean is_fuzzy;   /* It has a number of edits, even 0, and so is not stemmed. */
    int slop;
    const char *stem; /* A language, or NULL. */
} Widening;

Query *query_new_widened(const char *field, const char *text, const Widening *widening);

/* With each part of a word that has apostrophes as one. */
guint query_count_words(const Query *query);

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
