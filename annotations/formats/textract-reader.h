/* textract-reader.h: the JSON of Amazon Textract. */
#pragma once
#include <glib.h>

/* Adds an OcrPage to @pages for each page of the responses in the file. */
gboolean textract_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error);
