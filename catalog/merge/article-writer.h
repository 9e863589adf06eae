/* article-writer.h: storing the articles on an item's pages, or keeping the stored ones on their
 * lines if the delivery has none. Private to the catalogue. */
#pragma once
#include "catalog/merge/merge.h"

/* Once the pages are saved. Adds a Saved to @results for each of the item's parts. */
gboolean article_writer_save(Merge *merge, GArray *results, GError **error);
