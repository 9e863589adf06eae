/* term-pattern.h: the terms that one word of a query stands for. For one thread. */
#pragma once
#include <glib.h>

#define MOST_EDITS 2

typedef enum {
    TERM_EXACT,
    TERM_PREFIX,
    TERM_FUZZY,
    TERM_STEMMED,
    TERM_WILDCARD,
    TERM_RUN, /* It accepts every term of its script; run-pattern.h says which of them match. */
} TermMatch;

typedef struct {
    TermMatch match;
    char *text;
    char *start;         /* What every term that it accepts begins with. */
    char *lowest, *past; /* If it has no `start`, they may be known to sort between these. */
    gunichar *letters;   /* Those of `text`, if it is fuzzy, a wildcard or a run. */
    guint letter_count;
    char *literal; /* The longest part of a wildcard that is only letters. */
    int edits;
    char *stem;
    struct sb_stemmer *stemmer;
} TermPattern;

TermPattern *term_pattern_new(TermMatch match, const char *text);
int term_pattern_usual_edits(const char *term);
TermPattern *term_pattern_new_fuzzy(const char *text, int edits);

/* @text has a letter, and is as wildcard.h describes. */
TermPattern *term_pattern_new_wildcard(const char *text);

/* @text is in a script without spaces. It may have wildcards if @edits is 0. */
TermPattern *term_pattern_new_run(const char *text, int edits);
/* The first code point of the script of @term if that has no spaces, or else 0. */
gunichar term_pattern_run_script(const char *term);

/* @language must pass term_pattern_can_stem(). */
TermPattern *term_pattern_new_stemmed(const char *text, const char *language);
gboolean term_pattern_can_stem(const char *language);

void term_pattern_free(TermPattern *pattern);

/* On a refusal, @hopeless gets the length of a beginning of @term with which no accepted term
 * begins, or G_MAXUINT. That lets a walk through sorted terms pass over most of them. */
gboolean term_pattern_accepts(const TermPattern *pattern, const char *term, guint *hopeless);
