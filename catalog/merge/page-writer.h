/* page-writer.h: storing an item's pages so that every page keeps its number, every line its id,
 * and each the image or text that the delivery lacks. Private to the catalogue. */
#pragma once
#include "catalog/merge/merge.h"

/* After matching: decides what each page will be, and returns their order (see page-order.h). */
GArray *page_writer_plan(Merge *merge);
/* Once the record has its row. */
gboolean page_writer_save(Merge *merge, const GArray *order, GError **error);
