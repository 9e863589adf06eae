/* line-match.h: recognising a page's lines in a new reading of it, by their words and places. */
#pragma once
#include "annotations/page-text.h"

/* For each line of @now, the index of the line of @before that it is, or -1. No line is matched
 * twice. The caller frees the result.
 *
 * Lines that read alike match even if they have moved; failing that, so do lines in the same place.
 * @corrected may be NULL. It has, by the id of a line of @before, an array of further strings that
 * this has read as. Such a line matches only one that resembles it, since it has a correction. */
int *line_match(const PageText *before, const PageText *now, GHashTable *corrected);

Box line_match_scale(Box box, double scale_x, double scale_y);
/* Where @box on the page @from lies on the page @to; never beyond its edges. */
Box line_match_fit(Box box, Box from, Box to);
