/* proximity.h: finding where the words of a phrase stand together. The index and the highlighter
 * both use it, and so agree. */
#pragma once
#include "search/text/tokens.h"

/* Where one word of the phrase occurs, in order. */
typedef struct {
    const Position *positions;
    guint count;
    guint at; /* For each match, the index of the occurrence in it. */
} Occurrences;

/* Moves to the next match, or with @is_first to the first. @slop is as in Query. */
gboolean proximity_next(Occurrences *words, guint count, int slop, gboolean is_first);
