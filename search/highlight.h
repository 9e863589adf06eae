/* highlight.h: where a query's words are in one text. */
#pragma once
#include "annotations/running-text.h"
#include "search/query/query.h"

/* Of Span: every occurrence in @text of a word or phrase that @query asks for, in order and not
 * overlapping. @field is the one that @text is a value of, or NULL. */
GArray *highlight_find(const Query *query, const char *field, const char *text);

/* An occurrence among the words around it, each on one line. */
typedef struct {
    char *before, *match, *after;
} Quote;

Quote highlight_quote(const char *text, Span span);
void quote_clear(Quote *quote);
