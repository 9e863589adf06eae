/* training-pairs.h: corrected lines as Tesseract, Kraken and Calamari take them for training. */
#pragma once
#include "catalog/records/pages.h"

typedef gboolean (*FileSink)(gpointer data, const char *name, const void *content, gsize length,
                             GError **error);

/* Gives @sink a NAME.png and a NAME.gt.txt for each corrected line of @page that has a box. */
gboolean training_pairs_write(Catalog *catalog, const Page *page, FileSink sink, gpointer data,
                              GError **error);
