/* pdf-text.h: the text layer of a PDF's page.
 *
 * It comes from pdftotext, which can give words in the order in which they were written. Poppler's
 * library gives only its own guess at the layout, and that runs narrow columns into each other. */
#pragma once
#include "annotations/formats/ocr-page.h"

/* @is_landscape says how the page stands when it is drawn. */
OcrPage *pdf_text_read(const char *path, int frame, gboolean is_landscape, GError **error);
