/* djvu-reader.h: the hidden text of a DjVu document, as djvutoxml writes it. */
#pragma once
#include <glib.h>

/* Adds an OcrPage to @pages for each OBJECT in the file. */
gboolean djvu_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error);
