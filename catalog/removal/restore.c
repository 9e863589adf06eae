#include "catalog/removal/restore.h"

#include "base/error.h"
#include "catalog/records/change-log.h"
#include "catalog/records/page-files.h"
#include "catalog/records/records.h"
#include "catalog/records/structure.h"
#include "catalog/records/transaction.h"
#include "catalog/records/withdrawal.h"
#include "catalog/removal/removed.h"

/* The serials of all pages. A withdrawn one has the position that it had when it went, so those
 * that went last go back first. */
static GArray *order_pages(Db *db, gint64 record)
{
    GArray *order = g_array_new(FALSE, FALSE, sizeof(gint64));
    g_autoptr(Rows) rows =
        db_query(db,
                 "SELECT serial, position FROM pages WHERE record = ?1 "
                 "ORDER BY withdrawn_at > 0, withdrawn_at DESC, position, number",
                 db_integer(record));
    while (rows_next(rows)) {
        gint64 serial = rows_integer(rows, 0);
        g_array_insert_val(order, MIN(rows_integer(rows, 1) - 1, order->len), serial);
    }
    return order;
}

static GArray *list_withdrawn_pages(Db *db, gint64 record)
{
    GArray *numbers = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(Rows) rows = db_query(
        db, "SELECT number FROM pages WHERE record = ?1 AND withdrawn_at > 0 ORDER BY position",
        db_integer(record));
    while (rows_next(rows)) {
        int number = (int)rows_integer(rows, 0);
        g_array_append_val(numbers, number);
    }
    return numbers;
}

static gint64 restore_pages(Transaction *transaction, const Record *record)
{
    Db *db = transaction->db;
    g_autoptr(GArray) order = order_pages(db, record->serial);
    if ((int)order->len <= record->page_count)
        return 0;
    g_autoptr(GArray) numbers = list_withdrawn_pages(db, record->serial);
    page_files_restore(transaction, record->serial, numbers);
    for (guint i = 0; i < order->len; i++)
        db_run(db, "UPDATE pages SET position = ?2, withdrawn_at = 0 WHERE serial = ?1",
               db_integer(g_array_index(order, gint64, i)), db_integer(i + 1));
    /* Pages that no list has labelled are called by their positions. */
    db_run(db,
           "UPDATE pages SET label = CAST(position AS TEXT) WHERE record IN "
           "(SELECT serial FROM records WHERE serial = ?1 AND lists_pages = 0)",
           db_integer(record->serial));
    db_run(db, "UPDATE records SET page_count = ?2 WHERE serial = ?1", db_integer(record->serial),
           db_integer(order->len));
    /* It became an object when it lost its last page. */
    db_run(db, "UPDATE records SET kind = ?2 WHERE serial = ?1 AND kind = ?3",
           db_integer(record->serial),
           db_text(kind_name(order->len > 1 ? KIND_BOOK : KIND_PHOTOGRAPH)),
           db_text(kind_name(KIND_OBJECT)));
    change_log_note(db, record->id);
    change_log_note_neighbours(db, record->id);
    return order->len - record->page_count;
}

static gint64 restore_articles(Transaction *transaction, const char *id)
{
    Db *db = transaction->db;
    gint64 count = 0;
    g_autoptr(GPtrArray) articles = structure_list_articles(transaction, id);
    for (guint i = 0; i < articles->len; i++) {
        const Record *article = articles->pdata[i];
        if (withdrawal_of(db, article->id) == WITHDRAWAL_NOT_DELIVERED)
            count += withdrawal_undo(db, article->id);
    }
    ArticleCounts followed = structure_follow_pages(transaction, id);
    return count + followed.restored - followed.withdrawn;
}

static gboolean restore_within(Transaction *transaction, const Record *record, Restored *restored,
                               GError **error)
{
    gint64 records = withdrawal_undo_below(transaction->db, record->id);
    gint64 pages = restore_pages(transaction, record);
    records += restore_articles(transaction, record->id);
    restored->records += records;
    restored->pages += pages;
    return db_check(transaction->db, error) &&
           (records + pages > 0 ||
            error_set(error, RECTO_ERROR_INVALID,
                      "\"%s\" is not removed, and has no withdrawn pages or articles; `recto list "
                      "--removed` shows what can be restored",
                      record->id));
}

static gboolean restore_whole(Db *db, Record *record, Restored *restored, GError **error)
{
    const char *id = record->id;
    gboolean is_article = record->regions->len > 0;
    record_hide_withdrawn_pages(record);
    if (is_article && record->regions->len == 0)
        return error_set(error, RECTO_ERROR_INVALID,
                         "the pages that \"%s\" is printed on are withdrawn; restore \"%s\" first",
                         id, record->parent_id);
    restored->records += withdrawal_undo(db, id);
    restored->records += withdrawal_undo_above(db, id);
    restored->records += withdrawal_undo_below(db, id);
    return db_check(db, error);
}

gboolean restore_records(Catalog *catalog, const char *const *ids, Restored *restored,
                         GError **error)
{
    g_autoptr(Transaction) transaction = transaction_begin(catalog, error);
    if (transaction == NULL)
        return FALSE;
    /* Noted first, since one of them may bring another back. */
    g_autoptr(GHashTable) withdrawn = g_hash_table_new(g_str_hash, g_str_equal);
    for (const char *const *id = ids; *id != NULL; id++) {
        if (withdrawal_of(transaction->db, *id) != WITHDRAWAL_NONE)
            g_hash_table_add(withdrawn, (char *)*id);
    }
    for (const char *const *id = ids; *id != NULL; id++) {
        g_autoptr(Record) record = records_load_as_stored(catalog, *id);
        if (record == NULL)
            return removed_check_exists(catalog, *id, error);
        gboolean is_restored = g_hash_table_contains(withdrawn, *id)
                                   ? restore_whole(transaction->db, record, restored, error)
                                   : restore_within(transaction, record, restored, error);
        if (!is_restored)
            return FALSE;
    }
    return transaction_commit(transaction, error);
}
