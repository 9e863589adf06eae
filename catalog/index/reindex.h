/* reindex.h: making the search index again from the records. */
#pragma once
#include "catalog/catalog.h"

/* Renews a few records in each transaction, so that searches meanwhile find everything and other
 * writers get their turn. Counts the records in @count. */
gboolean reindex_all(Catalog *catalog, gint64 *count, GError **error);
