/* reindex.h: making the search index again from the records, and with it all else that follows from
 * their dates.
 *
 * A few records are renewed in each transaction, so that searches meanwhile find everything and
 * other writers get their turn. */
#pragma once
#include "catalog/catalog.h"

/* Counts the records in @count. */
gboolean reindex_all(Catalog *catalog, gint64 *count, GError **error);

/* Whether a migration has left records that are yet to be renewed. */
gboolean reindex_is_due(Catalog *catalog);
/* Renews those. It goes on where it was stopped, and several processes may share the work. */
gboolean reindex_outdated(Catalog *catalog, gint64 *count, GError **error);
/* Does the first transaction of that, unless it has been done. For a small catalogue it is all. */
gboolean reindex_begin_outdated(Catalog *catalog, GError **error);
