/* indexer.h: bringing the search index into line with the records that a transaction has changed.
 * Private to the catalogue. */
#pragma once
#include "catalog/records/subscriber.h"

/* Does all of the below as a transaction commits. */
extern const Subscriber indexer_subscriber;

typedef struct Indexer Indexer;

Indexer *indexer_new(Transaction *transaction);
void indexer_free(Indexer *indexer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Indexer, indexer_free)

/* Renews those documents of @record that are no longer what they were made from. */
gboolean indexer_update(Indexer *indexer, const Record *record, GError **error);

/* Removes all documents of the record @id. */
void indexer_remove(Indexer *indexer, const char *id);

/* Writes what is still in memory. */
void indexer_finish(Indexer *indexer);
