/* pagexml-reader.h: PRImA's PAGE XML, from 2010 on. */
#pragma once
#include <glib.h>

/* Adds an OcrPage to @pages for the file's Page. */
gboolean pagexml_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error);
