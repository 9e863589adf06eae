/* plain-reader.h: plain text, which has lines and paragraphs but no boxes. */
#pragma once
#include <glib.h>

/* Adds an OcrPage to @pages for each page of the file; a form feed ends a page. */
gboolean plain_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error);
