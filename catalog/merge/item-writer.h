/* item-writer.h: storing an item, with its pages, parts and files. */
#pragma once
#include "catalog/merge/item.h"

typedef struct {
    const Record *record; /* Borrowed from the item. */
    SaveStatus status;
    guint pages;
} Saved;

/* Of Saved: the ancestors, the record, then its parts. On failure the transaction is as it was
 * before. RECTO_ERROR_INVALID means that only this item is at fault. Changes @item's page numbers
 * and line ids to the stored ones. */
GArray *item_writer_save(Transaction *transaction, Item *item, GError **error);
