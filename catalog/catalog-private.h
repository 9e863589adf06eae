/* catalog-private.h: what the catalogue's own files share. */
#pragma once
#include "catalog/catalog.h"
#include "catalog/db/db.h"
#include "catalog/index/index-cache.h"

/* The calling thread's connection. */
Db *catalog_db(Catalog *catalog);
IndexCache *catalog_index_cache(Catalog *catalog);
/* The thread's notes of what its most frequent queries gave, which are dropped whenever the
 * catalogue may have changed. Keys are strings; it frees them and the values with g_free(). Ask for
 * it before the query. NULL within a transaction, which has a moment of its own. */
GHashTable *catalog_memos(Catalog *catalog);

struct Transaction {
    Catalog *catalog;
    Db *db;
};

/* Binds to `subtree` the live record with id ?1 and all that lie below it. */
#define WITH_SUBTREE                                                                               \
    "WITH RECURSIVE subtree (serial, id) AS ("                                                     \
    "SELECT serial, id FROM records WHERE id = ?1 AND withdrawn = 0 UNION ALL "                    \
    "SELECT r.serial, r.id FROM subtree s JOIN records r ON r.parent = s.id AND r.withdrawn = 0) "
