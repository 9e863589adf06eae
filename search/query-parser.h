/* query-parser.h: Lucene's everyday syntax, as docs/search.md describes it. */
#pragma once
#include "search/query-lexer.h"
#include "search/query.h"
#include "search/thesaurus.h"

typedef struct {
    FieldCheck is_field;
    gpointer data;
    const char *stem;           /* A language, or NULL. */
    const Thesaurus *thesaurus; /* May be NULL. */
} QuerySyntax;

/* Fails only for a query that is past a limit, or a language that has no stemmer. */
Query *query_parse(const char *text, const QuerySyntax *syntax, GError **error);
