/* query-parser.h: Lucene's everyday syntax, as docs/search.md describes it. */
#pragma once
#include "search/query/query-lexer.h"
#include "search/query/query.h"
#include "search/text/thesaurus.h"

typedef struct {
    FieldCheck is_field;
    gpointer data;
    const char *stem;           /* A language, or NULL. */
    const Thesaurus *thesaurus; /* May be NULL. */
    gboolean joins_with_or;     /* Clauses with no operator between them are each optional. */

    /* For a protocol with fields of its own; may be NULL. It makes the query for each word, phrase
     * or range. @field is as typed, known or not, or NULL. A NULL result is passed over. */
    Query *(*translate)(const Piece *piece, const char *field, gpointer data, GError **error);
} QuerySyntax;

/* One word, phrase or range in @field, which may be NULL. NULL too if it has no words. */
Query *query_parse_piece(const Piece *piece, const char *field, const QuerySyntax *syntax,
                         GError **error);

/* Fails only for a query that is past a limit, or a language that has no stemmer. */
Query *query_parse(const char *text, const QuerySyntax *syntax, GError **error);
