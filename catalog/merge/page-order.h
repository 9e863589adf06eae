/* page-order.h: the order of a record's pages after a delivery. Private to the catalogue. */
#pragma once
#include "catalog/merge/merge.h"

typedef struct {
    DeliveredPage *delivered; /* NULL for a page that is kept as it is. */
    StoredPage *stored;       /* NULL for a new one. */
} PageSlot;

/* Of PageSlot: the pages that will be live. Their order is the delivery's if that lists them, or if
 * it has all the scans of a work that was never listed. Otherwise the stored order stays, and other
 * pages go in by their names. */
GArray *page_order_make(const Merge *merge);

/* Whether @order has any two pages that were live the other way round. */
gboolean page_order_has_changed(const GArray *order);
