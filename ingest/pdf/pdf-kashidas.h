/* pdf-kashidas.h: which Arabic letters reach out to a stroke that stretches their word.
 *
 * A PDF may give no character for the stroke, which then looks like a space. But a letter that is
 * joined to the next has another form than one that ends a word, and so another width. */
#pragma once
#include "ingest/pdf/pdf-layer.h"

/* Sets has_joining_form in the leftmost glyph of @runs, where that is as wide as the same letter is
 * within some word. Their glyphs must have their own boxes, and their ligatures be marked. */
void pdf_kashidas_find(const GArray *runs);
