/* pdf-pictures.h: what is drawn on a PDF's page, found without decoding any of it.
 *
 * It comes from Poppler's programs. Its library tells a picture's size only by decoding it, and
 * never that of a mask, or whether text is visible. */
#pragma once
#include <glib.h>

typedef struct {
    int width, height;   /* In pixels. */
    double across, down; /* Pixels an inch along its own sides, to the nearest whole number. */
    gboolean is_bitonal; /* Or a mask that is finer than its picture: either way, shapes of ink. */
} PdfPicture;

/* Of PdfPicture: each image, stencil and mask, as often as it is drawn. @frame counts from 0. */
GArray *pdf_pictures_list(const char *path, int frame, GError **error);
/* Sets *@is_shown to whether the page has text other than a hidden layer of OCR. */
gboolean pdf_pictures_find_text(const char *path, int frame, gboolean *is_shown, GError **error);
