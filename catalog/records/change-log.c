#include "catalog/records/change-log.h"

#include "base/error.h"
#include "catalog/harvest/feed-writer.h"
#include "catalog/index/indexer.h"
#include "catalog/records/records.h"

#define NOTE "INSERT INTO pending (record) "
#define ONCE " ON CONFLICT DO NOTHING"
#define SETTLE_BATCH 500

void change_log_note(Db *db, const char *id)
{
    db_run(db, NOTE "SELECT serial FROM records WHERE id = ?1 AND withdrawn = 0" ONCE, db_text(id));
}

void change_log_note_subtree(Db *db, const char *id)
{
    db_run(db, WITH_SUBTREE NOTE "SELECT serial FROM subtree WHERE true" ONCE, db_text(id));
}

void change_log_note_neighbours(Db *db, const char *id)
{
    db_run(db,
           NOTE "SELECT p.serial FROM records r JOIN records p ON p.id = r.parent "
                "WHERE r.id = ?1 AND p.withdrawn = 0" ONCE,
           db_text(id));
    db_run(db,
           NOTE "SELECT n.serial FROM records r JOIN records n "
                "ON n.parent = r.parent AND n.is_part = r.is_part AND n.withdrawn = 0 "
                "AND (n.position, n.id) > (r.position, r.id) "
                "WHERE r.id = ?1 AND r.parent <> '' AND r.position > 0 "
                "ORDER BY n.position, n.id LIMIT 1" ONCE,
           db_text(id));
}

void change_log_note_everything(Db *db)
{
    db_run(db, NOTE "SELECT serial FROM records WHERE withdrawn = 0" ONCE);
}

/* @last is the record settled before, which is most often this one's parent or sibling. */
static gboolean settle_record(Transaction *transaction, Indexer *indexer, const char *id,
                              Record **last, GError **error)
{
    GError *problem = NULL;
    g_autoptr(Record) record = records_load_near(transaction->catalog, id, *last, &problem);
    if (record == NULL && !error_is(problem, RECTO_ERROR_GONE)) {
        g_propagate_error(error, problem);
        return FALSE;
    }
    g_clear_error(&problem);
    if (record != NULL)
        db_run(transaction->db, "UPDATE records SET access = ?2 WHERE serial = ?1 AND access <> ?2",
               db_integer(record->serial), db_integer(record->access));
    feed_writer_note(transaction, id,
                     record != NULL && record->access != ACCESS_PRIVATE ? record : NULL);
    if (record == NULL)
        indexer_remove(indexer, id);
    else if (!indexer_update(indexer, record, error))
        return FALSE;
    g_clear_pointer(last, record_unref);
    *last = g_steal_pointer(&record);
    return TRUE;
}

gboolean change_log_settle(Transaction *transaction, GError **error)
{
    Db *db = transaction->db;
    g_autoptr(Indexer) indexer = indexer_new(transaction);
    g_autoptr(Record) last = NULL;
    g_autofree char *after = g_strdup("");
    for (;;) {
        g_autoptr(GPtrArray) ids = db_get_texts(
            db,
            "SELECT r.id FROM pending p JOIN records r ON r.serial = p.record WHERE p.record > "
            "coalesce((SELECT serial FROM records WHERE id = ?1), 0) ORDER BY p.record LIMIT ?2",
            db_text(after), db_integer(SETTLE_BATCH));
        for (guint i = 0; i < ids->len; i++) {
            if (!settle_record(transaction, indexer, ids->pdata[i], &last, error))
                return FALSE;
        }
        if (ids->len < SETTLE_BATCH)
            break;
        g_free(after);
        after = g_strdup(ids->pdata[ids->len - 1]);
    }
    indexer_finish(indexer);
    return db_check(db, error);
}

void change_log_stamp(Db *db, gint64 now)
{
    if (db_run(db, "UPDATE records SET changed = ?1 WHERE serial IN (SELECT record FROM pending)",
               db_integer(now)) > 0)
        db_run(db, "UPDATE revision SET number = number + 1");
    feed_writer_stamp(db, now);
    db_run(db, "DELETE FROM pending");
}
