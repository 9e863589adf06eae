/* azure-reader.h: the JSON of Azure's OCR, Read, Image Analysis and Document Intelligence. */
#pragma once
#include <glib.h>

/* Adds an OcrPage to @pages for each page in the file. */
gboolean azure_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error);
