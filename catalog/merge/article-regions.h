/* article-regions.h: where an article lies, once its pages have been merged. Private to the
 * catalogue. */
#pragma once
#include "catalog/merge/merge.h"

/* Moves the regions of the stored @articles onto the new text and size of their pages. */
void article_regions_refit(const Merge *merge, const GPtrArray *articles);

/* Turns the regions of a delivered @part from the delivery's pages and lines to the stored ones.
 * FALSE if that takes a guess, because its OCR was neither delivered nor kept. */
gboolean article_regions_place(const Merge *merge, Record *part);

/* Whether a page that it lies on has changed. Its regions have the stored numbers. */
gboolean article_regions_are_on_changed_page(const Merge *merge, const Record *article);
