/* transaction.h: everything that writes does so inside one of these. Unless committed, it is rolled
 * back. It belongs to the thread that began it. */
#pragma once
#include "catalog/catalog.h"

Transaction *transaction_begin(Catalog *catalog, GError **error);
/* On success the changes, and all that subscribers derive from them, are on the disk. */
gboolean transaction_commit(Transaction *transaction, GError **error);
void transaction_free(Transaction *transaction);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Transaction, transaction_free)
