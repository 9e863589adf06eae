/* pdf-lines.h: putting the runs of a PDF's page together into lines.
 *
 * The order of drawing is trusted: a run goes on the line of the run before it, or begins the next
 * line. That keeps columns apart however narrow the space between them is. */
#pragma once
#include "ingest/pdf/pdf-layer.h"

typedef enum {
    PDF_UPRIGHT,
    PDF_DOWNWARD, /* Vertical writing, or text that is turned clockwise. */
    PDF_UPWARD,
} PdfOrientation;

typedef struct {
    GArray *runs; /* Copies of the layer's, in the order of drawing. */
    guint glyph_count;
    PdfRect box;
    PdfOrientation orientation;
    gboolean has_rtl; /* There is a right-to-left letter in it. */
} PdfLine;

PdfLine *pdf_line_new(void);
void pdf_line_free(PdfLine *line);
void pdf_line_add(PdfLine *line, const PdfRun *run);

/* The PdfLine of @layer, none of them empty. The array owns them. */
GPtrArray *pdf_lines_build(const PdfLayer *layer);
