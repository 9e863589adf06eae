/* hocr-reader.h: hOCR, as HTML or XHTML, with or without words. */
#pragma once
#include <glib.h>

/* Adds an OcrPage to @pages for each ocr_page in the file. */
gboolean hocr_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error);
