/* catalog-private.h: what the catalogue's own files share. */
#pragma once
#include "catalog/catalog.h"
#include "catalog/db/db.h"

typedef struct Subscriber Subscriber; /* See records/subscriber.h. */

/* Takes over @database and @store. @subscribers ends with NULL, and must outlive the result. */
Catalog *catalog_new(Database *database, Store *store, const Subscriber *const *subscribers);
const Subscriber *const *catalog_subscribers(const Catalog *catalog);

/* The calling thread's connection. */
Db *catalog_db(Catalog *catalog);
/* Where others keep what goes with that connection. It is cleared before that closes. */
GData **catalog_thread_data(Catalog *catalog);
/* The thread's cache of what its most frequent queries gave, which is emptied whenever the
 * catalogue may have changed. Keys are strings; it frees them and the values with g_free(). Ask for
 * it before the query. NULL within a transaction, which has a moment of its own. */
GHashTable *catalog_query_cache(Catalog *catalog);

struct Transaction {
    Catalog *catalog;
    Db *db;
};

/* Binds to `subtree` the live record with id ?1 and all that lie below it. */
#define WITH_SUBTREE                                                                               \
    "WITH RECURSIVE subtree (serial, id) AS ("                                                     \
    "SELECT serial, id FROM records WHERE id = ?1 AND withdrawn = 0 UNION ALL "                    \
    "SELECT r.serial, r.id FROM subtree s JOIN records r ON r.parent = s.id AND r.withdrawn = 0) "
