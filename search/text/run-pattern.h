/* run-pattern.h: finding a run of letters in a script without spaces, wherever the text was cut
 * into words. For one thread.
 *
 * A dictionary cuts the same letters differently in a query, in a sentence and in its own next
 * version. So the query is not cut at all. Each term of the text is a step through some of its
 * letters, and a match is a row of neighbouring terms that step through all of them. It may begin
 * and end within a term, though not within a letter's cluster of vowels and marks. */
#pragma once
#include "search/text/term-pattern.h"
#include "search/text/tokens.h"

typedef struct RunPattern RunPattern;

/* @pattern is a TERM_RUN, and must outlast the result. */
RunPattern *run_pattern_new(const TermPattern *pattern);
void run_pattern_free(RunPattern *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RunPattern, run_pattern_free)

/* Returns a number for @term, or 0 if it can be part of no match. */
guint32 run_pattern_add_term(RunPattern *run, const char *term);

/* A bit for each letter of the run that a term can stand for, and whether the bits of all terms
 * of a text leave none out. That spares reading the positions of most texts. */
guint64 run_pattern_letters_of(const RunPattern *run, guint32 term);
gboolean run_pattern_is_covered(const RunPattern *run, guint64 letters);

typedef struct {
    Position position;
    guint32 term;
} RunToken;

/* Appends an Extent for each match among the @tokens of one text, which it sorts. */
void run_pattern_match(RunPattern *run, RunToken *tokens, guint count, GArray *extents);
