/* edit-distance.h: Levenshtein's distance, with two swapped letters as one edit. */
#pragma once
#include "search/text/tokens.h"

/* Room for the work. */
typedef struct {
    int rows[3][TERM_MOST_BYTES + 1];
} EditTable;

/* The distance of @term from the first 0, 1, ... @length letters of @wanted, borrowed from @table.
 * @length is at most TERM_MOST_BYTES. NULL if every distance is above @most; then @hopeless gets
 * the length of the beginning of @term that shows it. */
const int *edit_distance_to_beginnings(EditTable *table, const gunichar *wanted, int length,
                                       const char *term, int most, guint *hopeless);
