#include "catalog/change-log.h"

#define INSERT "INSERT INTO changes (record, action) "
/* An update adds nothing to a creation or a deletion in the same transaction. */
#define ONCE                                                                                       \
    " ON CONFLICT (record) WHERE time IS NULL "                                                    \
    "DO UPDATE SET action = excluded.action WHERE excluded.action <> 'update'"

static const char *const action_names[] = {"create", "update", "delete"};

void change_log_note(Db *db, const char *id, Action action)
{
    db_run(db, INSERT "SELECT serial, ?2 FROM records WHERE id = ?1 AND withdrawn = 0" ONCE,
           db_text(id), db_text(action_names[action]));
}

void change_log_note_subtree(Db *db, const char *id, Action action)
{
    db_run(db, WITH_SUBTREE INSERT "SELECT serial, ?2 FROM subtree WHERE true" ONCE, db_text(id),
           db_text(action_names[action]));
}

void change_log_note_neighbours(Db *db, const char *id)
{
    db_run(db,
           INSERT "SELECT p.serial, 'update' FROM records r JOIN records p ON p.id = r.parent "
                  "WHERE r.id = ?1 AND p.withdrawn = 0" ONCE,
           db_text(id));
    db_run(db,
           INSERT "SELECT n.serial, 'update' FROM records r JOIN records n "
                  "ON n.parent = r.parent AND n.is_part = r.is_part AND n.withdrawn = 0 "
                  "AND (n.position, n.id) > (r.position, r.id) "
                  "WHERE r.id = ?1 AND r.parent <> '' AND r.position > 0 "
                  "ORDER BY n.position, n.id LIMIT 1" ONCE,
           db_text(id));
}

void change_log_note_everything(Db *db)
{
    db_run(db, INSERT "SELECT serial, 'update' FROM records WHERE withdrawn = 0" ONCE);
}

gboolean change_log_settle(Transaction *transaction, GError **error)
{
    Db *db = transaction->db;
    gint64 now = g_get_real_time() / G_USEC_PER_SEC;
    db_run(db,
           "UPDATE records SET changed = ?1 "
           "WHERE serial IN (SELECT record FROM changes WHERE time IS NULL)",
           db_integer(now));
    db_run(db, "UPDATE changes SET time = ?1 WHERE time IS NULL", db_integer(now));
    return db_check(db, error);
}
