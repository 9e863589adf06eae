/* proximity.h: finding where the words of a phrase stand together. The index and the highlighter
 * both use it, and so agree. */
#pragma once
#include "search/text/tokens.h"

/* Where one word of the phrase occurs. */
typedef struct {
    Extent *extents; /* By their starts. */
    guint count;
    gboolean may_overlap; /* Some of them may start together, or lie within others. */
    const char *run;      /* Its letters, if it is a run, which may be only part of a word. */
    guint at;             /* For each match, the index of the occurrence in it. */
} Occurrences;

/* Those in @extents, which it sorts and borrows. */
Occurrences proximity_sort(GArray *extents);

/* Moves to the next match, or with @is_first to the first. @slop is as in Query. It may drop
 * occurrences that are in no match. */
gboolean proximity_next(Occurrences *words, guint count, int slop, gboolean is_first);

/* Appends an Extent for each place where @words are a phrase, even where they overlap. */
void proximity_list_phrases(Occurrences *words, guint count, GArray *extents);

static inline const Extent *proximity_current(const Occurrences *word)
{
    return &word->extents[word->at];
}
