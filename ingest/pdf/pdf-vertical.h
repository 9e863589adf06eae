/* pdf-vertical.h: finding the lines that run down or up a PDF's page.
 *
 * pdftotext does not say which way a run is turned. So runs that are drawn one under another are a
 * line only if their shapes show that they are not a list or a column of figures. */
#pragma once
#include "ingest/pdf/pdf-layer.h"

/* For each of @runs, how many are in the vertical line that begins with it; 0 if none does. The
 * caller frees the array. */
guint *pdf_vertical_find(const GArray *runs);
