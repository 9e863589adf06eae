/* pdf-text.h: the text layer of a PDF's page, as blocks of lines of words in reading order.
 *
 * A PDF has only glyphs and their places. pdf-layer.h reads those, pdf-lines.h and pdf-columns.h
 * make lines of them, and pdf-clusters.h, pdf-spacing.h and pdf-bidi.h make each line's words. */
#pragma once
#include "annotations/formats/ocr-page.h"
#include "base/process/worker.h"
#include "ingest/pdf/pdf-layer.h"

/* @is_landscape says how the page stands when it is drawn. */
OcrPage *pdf_text_read(Workers *workers, const char *path, int frame, gboolean is_landscape,
                       GError **error);
/* The same from a layer that has been read. The caller owns the page. */
OcrPage *pdf_text_build(const PdfLayer *layer, gboolean is_landscape);
