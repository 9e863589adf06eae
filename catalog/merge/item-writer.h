/* item-writer.h: storing an item, with its pages, parts and files. Of a work that is there
 * already, it changes only the parts that the delivery speaks of. */
#pragma once
#include "catalog/merge/item.h"

/* Of Saved: the ancestors, the record, then its parts. On failure the transaction is as it was
 * before. RECTO_ERROR_INVALID means that only this item is at fault. @item's records become
 * the merged ones, and it gets its changes and warnings. */
GArray *item_writer_save(Transaction *transaction, Item *item, GError **error);
