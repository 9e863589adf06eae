/* description.h: making an item's record of what the delivery says and, for the rest, of what is
 * stored. Private to the catalogue. */
#pragma once
#include "catalog/merge/merge.h"

/* Once its pages are planned: its fields, kind, parent and contents. */
void description_merge(Merge *merge);

/* Gives @record what recto has noted of @stored, such as who deposited it, unless @item is a newer
 * deposit. */
void description_keep_notes(const Item *item, Record *record, const Record *stored);
