/* pdf-bidi.h: the reading order of a line that has right-to-left letters.
 *
 * Typesetters draw such a line as it looks, and the bidirectional algorithm has to be undone. OCR
 * programs mostly draw it as it is read, and then it is left alone. */
#pragma once
#include "ingest/pdf/pdf-clusters.h"

/* What holds for a whole page. */
typedef struct {
    gboolean is_rtl;           /* Most of its letters are right-to-left ones. */
    gboolean has_logical_runs; /* Its runs spell their words forwards. */
} PdfBidi;

PdfBidi pdf_bidi_survey(const PdfLayer *layer);
/* Whether @line has right-to-left letters, and is drawn as it looks rather than as it is read. */
gboolean pdf_bidi_is_visual(const PdfBidi *page, const PdfLine *line);
/* Puts @clusters in the order in which they stand, from left to right. */
void pdf_bidi_sort_visually(GArray *clusters);
/* Whether the line as a whole runs from right to left. Either order of @clusters will do. */
gboolean pdf_bidi_is_rtl(const PdfBidi *page, const GArray *clusters);
/* From that visual order, with starts_word set, to reading order. */
void pdf_bidi_reorder(GArray *clusters, gboolean is_rtl);
