/* term-pattern.h: the terms that one word of a query stands for. For one thread. */
#pragma once
#include <glib.h>

#define MOST_EDITS 2

typedef enum {
    TERM_EXACT,
    TERM_PREFIX,
    TERM_FUZZY,
    TERM_STEMMED,
} TermMatch;

typedef struct {
    TermMatch match;
    char *text;
    char *start; /* What every term that it accepts begins with. */
    int edits;
    char *stem;
    struct sb_stemmer *stemmer;
} TermPattern;

TermPattern *term_pattern_new(TermMatch match, const char *text);
int term_pattern_usual_edits(const char *term);
TermPattern *term_pattern_new_fuzzy(const char *text, int edits);

/* @language must pass term_pattern_can_stem(). */
TermPattern *term_pattern_new_stemmed(const char *text, const char *language);
gboolean term_pattern_can_stem(const char *language);

void term_pattern_free(TermPattern *pattern);

/* On a refusal, @hopeless gets the length of a beginning of @term with which no accepted term
 * begins, or G_MAXUINT. That lets a walk through sorted terms pass over most of them. */
gboolean term_pattern_accepts(const TermPattern *pattern, const char *term, guint *hopeless);
