/* pdf-glyphs.h: where each glyph of a run is.
 *
 * pdftotext gives a box only for the whole run. Poppler's library has one for each character, but
 * asking for them reads the page a second time, so that is done only for pages that need them. */
#pragma once
#include "base/process/worker.h"
#include "ingest/pdf/pdf-layer.h"

#define PDF_GLYPHS_JOB "pdf-glyphs"

/* In a worker: {"boxes": left, top, right and bottom of each character on page "frame", in one
 * array of thousandths of a point}. With "lines", an array of that form, only of those on them. */
json_t *pdf_glyphs_job(const char *path, const json_t *arguments, GError **error);

/* If @layer, which is page @frame of @path, has Arabic ligatures to find or accents to place, gives
 * the glyphs of its upright runs their own boxes. If the page defeats the library, that is only a
 * warning. */
gboolean pdf_glyphs_measure(PdfLayer *layer, Workers *workers, const char *path, int frame,
                            GError **error);
