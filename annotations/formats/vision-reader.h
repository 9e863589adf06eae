/* vision-reader.h: the JSON of Google Cloud Vision's text detection. */
#pragma once
#include <glib.h>

/* Adds an OcrPage to @pages for each page of each response in the file. */
gboolean vision_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error);
