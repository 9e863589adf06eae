/* line-match.h: recognising a page's lines in a new reading of it, by where they are. */
#pragma once
#include "annotations/page-text.h"

/* For each line of @now, the index of the line of @before that lies in the same place, or -1.
 * No line is matched twice. The caller frees the result. */
int *line_match(const PageText *before, const PageText *now);

/* The area that two boxes share, as a part of the area that they cover: 0 to 1. */
double line_match_overlap(Box a, Box b);
Box line_match_scale(Box box, double scale_x, double scale_y);
