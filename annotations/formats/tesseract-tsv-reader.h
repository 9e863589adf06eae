/* tesseract-tsv-reader.h: Tesseract's tab-separated output. */
#pragma once
#include <glib.h>

/* Adds an OcrPage to @pages for each page in the file. */
gboolean tesseract_tsv_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error);
