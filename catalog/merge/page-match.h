/* page-match.h: finding which stored page each delivered one is. Private to the catalogue.
 *
 * Text is the best evidence, since corrections belong to it; then the image; then the file's name;
 * and last the position. Withdrawn pages are candidates too. */
#pragma once
#include "catalog/merge/merge.h"

void page_match_all(Merge *merge);

/* Whether a matched page has the very words that are stored, wherever they now lie. */
gboolean page_match_has_same_words(const Merge *merge, DeliveredPage *delivered);
