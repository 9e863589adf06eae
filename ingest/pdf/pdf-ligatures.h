/* pdf-ligatures.h: which Arabic letters are drawn as one glyph.
 *
 * A word is drawn from its last letter to its first, but a ligature's own letters are given in
 * reading order. Reversing them too would turn لا into ال. Poppler does not say what is a ligature,
 * but it shares a glyph's width equally among its characters. */
#pragma once
#include "ingest/pdf/pdf-layer.h"

/* Sets is_ligature_tail in the glyphs of @runs, which must have their own boxes. FALSE if their
 * widths say nothing, because the font is monospaced. */
gboolean pdf_ligatures_find(const GArray *runs);
