/* abbyy-reader.h: the XML of ABBYY FineReader, in any version of its schema. */
#pragma once
#include <glib.h>

/* Adds an OcrPage to @pages for each page in the file. */
gboolean abbyy_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error);
