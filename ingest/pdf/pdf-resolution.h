/* pdf-resolution.h: how many pixels a PDF's page needs to show all of its print. */
#pragma once
#include <glib.h>

typedef struct {
    double width, height;
} PdfSize;

/* Sets @pixels to whole numbers, for page @frame, which measures @points as it is shown. */
gboolean pdf_resolution_choose(const char *path, int frame, PdfSize points, PdfSize *pixels,
                               GError **error);
