/* alto-reader.h: ALTO 1 to 4, in any unit and any namespace. */
#pragma once
#include <glib.h>

/* Adds an OcrPage to @pages for each Page in the file. */
gboolean alto_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error);
