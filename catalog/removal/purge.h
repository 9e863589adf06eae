/* purge.h: destroying what has been withdrawn. Nothing else destroys what people have made.
 *
 * A record leaves a tombstone, which remembers its access level. Garbage collection then frees the
 * room of its files. A failure shows when committing. */
#pragma once
#include "catalog/removal/removed.h"

typedef struct {
    gint64 records, pages, corrections, comments;
    gint64 masters; /* Of which the catalogue has no other copy. */
} Purged;

/* @removed is of Removed. What comes twice counts once. */
Purged purge_removed(Transaction *transaction, const GPtrArray *removed);
