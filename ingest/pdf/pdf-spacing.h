/* pdf-spacing.h: where the words of a PDF's line begin.
 *
 * pdftotext does not give the spaces, and many PDFs have none. Each run is a word unless its place
 * shows that something other than a space parted it from its neighbour. */
#pragma once
#include "ingest/pdf/pdf-clusters.h"

typedef struct {
    gboolean is_typeset;
    gboolean is_vertical;
} PdfSpacing;

/* Whether the page's words plainly stand apart. Those of OCR may touch or overlap. */
gboolean pdf_spacing_is_typeset(const PdfLayer *layer);
/* Sets starts_word in @clusters, which follow each other along the line in either direction. */
void pdf_spacing_find_words(GArray *clusters, PdfSpacing spacing);
/* Then, if they are in visual order: clears it where Arabic is stretched to fill the line, by a
 * stroke that the PDF gives no character for. */
void pdf_spacing_join_kashidas(GArray *clusters);
