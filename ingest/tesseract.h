/* tesseract.h: OCR for pages that came without text, by the tesseract program. */
#pragma once
#include "catalog/store/store.h"
#include "imaging/pyramid.h"

/* Fails, saying what to install, unless Tesseract has all of @languages, such as "eng+deu". */
gboolean tesseract_check(const char *languages, GError **error);

/* The hOCR of the picture stored under @image_key. It is kept beside the picture, so that it is
 * made once and outlasts later imports; with NULL @languages only that is looked for. NULL without
 * an error means that there is none. Thread-safe. */
GBytes *tesseract_read(Store *store, const char *image_key, const Pyramid *pyramid,
                       const char *languages, GError **error);
