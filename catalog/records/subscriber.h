/* subscriber.h: how something that is derived from the records, such as the search index, learns of
 * their changes. Private to the catalogue.
 *
 * A subscriber writes within the transaction as that commits, so the two can never disagree. */
#pragma once
#include "catalog/catalog-private.h"
#include "catalog/records/record.h"

typedef struct {
    Transaction *transaction;
    const char *id;
    const Record *record; /* As it now is; NULL if it has been withdrawn. */
} RecordChange;

/* They are called in this order. Only `update` is needed. */
struct Subscriber {
    /* Returns the state that the others get during this commit. */
    gpointer (*begin)(Transaction *transaction);
    /* Once for each changed record. */
    gboolean (*update)(gpointer state, const RecordChange *change, GError **error);
    /* Writes what is still in memory. */
    void (*finish)(gpointer state);
    /* Also after a failure. */
    void (*free)(gpointer state);
    /* Gives the commit's Unix time. It must be quick, since harvesters wait meanwhile. */
    void (*stamp)(Db *db, gint64 now);
};
