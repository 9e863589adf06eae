#include "catalog/records/withdrawal.h"

#include "catalog/records/change-log.h"

#define BRING_BACK "UPDATE records SET withdrawn = 0, withdrawn_at = 0 WHERE withdrawn > 1 AND "

Withdrawal withdrawal_of(Db *db, const char *id)
{
    return (Withdrawal)db_get_integer(db, "SELECT withdrawn FROM records WHERE id = ?1",
                                      db_text(id));
}

gint64 withdrawal_withdraw(Db *db, const char *id, Withdrawal cause)
{
    change_log_note_neighbours(db, id);
    change_log_note_subtree(db, id);
    gint64 count = db_run(db,
                          WITH_SUBTREE "UPDATE records SET withdrawn = ?2, withdrawn_at = ?3 "
                                       "WHERE serial IN (SELECT serial FROM subtree)",
                          db_text(id), db_integer(WITHDRAWAL_WITH_PARENT),
                          db_integer(g_get_real_time() / G_USEC_PER_SEC));
    if (count > 0)
        db_run(db, "UPDATE records SET withdrawn = ?2 WHERE id = ?1", db_text(id),
               db_integer(cause));
    return count;
}

gint64 withdrawal_undo(Db *db, const char *id)
{
    if (db_run(db, BRING_BACK "id = ?1", db_text(id)) == 0)
        return 0;
    gint64 articles = db_run(db, BRING_BACK "parent = ?1 AND withdrawn = ?2 AND source = ''",
                             db_text(id), db_integer(WITHDRAWAL_WITH_PARENT));
    change_log_note_subtree(db, id);
    change_log_note_neighbours(db, id);
    return 1 + articles;
}

/* A member that has come back alone may have members of its own that have not. */
gint64 withdrawal_undo_below(Db *db, const char *id)
{
    gint64 count = 0;
    for (gint64 found = 1; found > 0; count += found)
        found = db_run(
            db, WITH_SUBTREE BRING_BACK "withdrawn = ?2 AND parent IN (SELECT id FROM subtree)",
            db_text(id), db_integer(WITHDRAWAL_WITH_PARENT));
    if (count > 0)
        change_log_note_subtree(db, id);
    return count;
}

gint64 withdrawal_undo_above(Db *db, const char *id)
{
    g_autoptr(GPtrArray) parents =
        db_get_texts(db,
                     "SELECT p.id FROM records r JOIN records p ON p.id = r.parent "
                     "WHERE r.id = ?1 AND p.withdrawn > 1",
                     db_text(id));
    if (parents->len == 0)
        return 0;
    gint64 count = withdrawal_undo(db, parents->pdata[0]);
    return count + withdrawal_undo_above(db, parents->pdata[0]);
}
