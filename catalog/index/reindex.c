#include "catalog/index/reindex.h"

#include "catalog/catalog-private.h"
#include "catalog/index/indexer.h"
#include "catalog/records/records.h"
#include "catalog/records/transaction.h"

#define MOST_RECORDS 1000
#define MOST_PAGES 100

/* SQLite has no queue of writers: those who wait look again every so often. */
#define PAUSE (5 * G_TIME_SPAN_MILLISECOND)

/* Those after the serial @after, which is moved on; to -1 at the end. */
static gboolean reindex_some(Catalog *catalog, gint64 *after, gint64 *count, GError **error)
{
    g_autoptr(Transaction) transaction = transaction_begin(catalog, error);
    if (transaction == NULL)
        return FALSE;
    g_autoptr(Indexer) indexer = indexer_new(transaction);
    g_autoptr(GPtrArray) ids = db_get_texts(
        transaction->db,
        "SELECT id FROM records WHERE serial > ?1 AND withdrawn = 0 ORDER BY serial LIMIT ?2",
        db_integer(*after), db_integer(MOST_RECORDS));
    *after = -1;
    int pages = 0;
    for (guint i = 0; i < ids->len && pages < MOST_PAGES; i++, ++*count) {
        g_autoptr(Record) record = records_load(catalog, ids->pdata[i], error);
        indexer_remove(indexer, ids->pdata[i]);
        if (record == NULL || !indexer_update(indexer, record, error))
            return FALSE;
        *after = record->serial;
        pages += record->page_count;
    }
    indexer_finish(indexer);
    return transaction_commit(transaction, error);
}

gboolean reindex_all(Catalog *catalog, gint64 *count, GError **error)
{
    for (gint64 after = 0; after >= 0; g_usleep(PAUSE)) {
        if (!reindex_some(catalog, &after, count, error))
            return FALSE;
    }
    return TRUE;
}
