/* page-search.h: finding the stored page that is most like a delivered one, where none is quite the
 * same. Private to the catalogue. */
#pragma once
#include "catalog/merge/merge.h"

/* Reads the text of every stored page. */
GArray *page_search_index_text(const Merge *merge);
/* The page that has far more of @shingles than any other, as no page of a book of forms has; or
 * NULL. It may be matched already. */
StoredPage *page_search_by_text(const Merge *merge, const GArray *postings, const GArray *shingles);

/* The unmatched page whose image is the same scan as that of @page, which has a thumbprint; or
 * NULL. */
StoredPage *page_search_by_picture(const Merge *merge, const Page *page);
