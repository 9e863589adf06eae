/* pdf-columns.h: the reading order of a PDF's lines, where they are drawn in another.
 *
 * Most programs draw one column after another, each from the top, and that order is left alone. */
#pragma once
#include "ingest/pdf/pdf-lines.h"

/* Divides columns of prose that are drawn row by row across the page, and reverses paragraphs that
 * are drawn from the bottom. A table's rows stay whole. Takes over @lines, and returns the new. */
GPtrArray *pdf_columns_order(GPtrArray *lines, gboolean is_rtl);
