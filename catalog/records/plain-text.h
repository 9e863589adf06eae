/* plain-text.h: the current text of a record, as annotations/running-text.h lays it out. */
#pragma once
#include "catalog/records/pages.h"

typedef void (*TextSink)(const void *text, gsize length, gpointer data);

/* Hands @sink one page at a time, with a blank line between pages. */
gboolean plain_text_write(Catalog *catalog, const Record *record, TextSink sink, gpointer data,
                          GError **error);
