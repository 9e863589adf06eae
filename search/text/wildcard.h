/* wildcard.h: matching a pattern in which "*" is any letters and "?" is one, with or without its
 * marks. It never backtracks, so no pattern is slow. */
#pragma once
#include <glib.h>

#define WILDCARDS "*?"
#define WILDCARD_MOST_LETTERS 63

typedef struct {
    const gunichar *letters; /* Never two stars in a row. */
    guint count;             /* At most WILDCARD_MOST_LETTERS. */
} Wildcard;

/* Bit n is set if the text so far matches the first n letters of the pattern. */
typedef guint64 WildcardStates;

WildcardStates wildcard_begin(Wildcard pattern);
WildcardStates wildcard_step(Wildcard pattern, WildcardStates states, gunichar c);

static inline gboolean wildcard_has_matched(WildcardStates states, guint letters)
{
    return (states >> letters & 1) != 0;
}

static inline gboolean wildcard_is_sign(gunichar c)
{
    return c == '*' || c == '?';
}
