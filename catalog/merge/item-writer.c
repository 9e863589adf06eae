#include "catalog/merge/item-writer.h"

#include "base/error.h"
#include "catalog/merge/page-writer.h"
#include "catalog/merge/same-work.h"
#include "catalog/records/change-log.h"
#include "catalog/records/files.h"
#include "catalog/records/record-writer.h"
#include "catalog/records/withdrawal.h"

static void add_saved(GArray *results, const Record *record, SaveStatus status, guint pages)
{
    Saved saved = {record, status, pages};
    g_array_append_val(results, saved);
}

static SaveStatus touch(Db *db, const Record *record, SaveStatus status, gboolean content_changed)
{
    if (status != SAVE_UNCHANGED || !content_changed)
        return status;
    change_log_note(db, record->id);
    return SAVE_UPDATED;
}

static gboolean save_ancestors(Db *db, const Item *item, GArray *results, GError **error)
{
    for (guint i = 0; i < item->ancestors->len; i++) {
        Record *ancestor = item->ancestors->pdata[i];
        SaveStatus status = SAVE_UNCHANGED;
        if (!same_work_check_ancestor(db, item, ancestor, error) ||
            !record_writer_save_implied(db, ancestor, item->source, &status, error))
            return FALSE;
        add_saved(results, ancestor, status, 0);
    }
    return TRUE;
}

/* Articles that were cut from this record's pages before, and are not among its parts now. */
static void withdraw_lost_parts(Transaction *transaction, const Item *item, gboolean *changed)
{
    g_autoptr(GHashTable) kept = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < item->parts->len; i++)
        g_hash_table_add(kept, ((Record *)item->parts->pdata[i])->id);

    g_autoptr(GPtrArray) stored = db_get_texts(transaction->db,
                                               "SELECT id FROM records WHERE parent = ?1 AND "
                                               "is_part = 1 AND withdrawn = 0 AND source = ''",
                                               db_text(item->record->id));
    for (guint i = 0; i < stored->len; i++) {
        if (!g_hash_table_contains(kept, stored->pdata[i])) {
            withdrawal_withdraw(transaction->db, stored->pdata[i], WITHDRAWAL_NOT_DELIVERED);
            *changed = TRUE;
        }
    }
}

static gboolean save_parts(Db *db, const Item *item, const PageWriter *pages, GArray *results,
                           GError **error)
{
    for (guint i = 0; i < item->parts->len; i++) {
        Record *part = item->parts->pdata[i];
        gboolean pages_changed = page_writer_renumber_regions(pages, part);
        SaveStatus status = SAVE_UNCHANGED;
        /* A part has no source of its own: it comes and goes with its parent's. */
        if (!same_work_check_part(db, item, part, error) ||
            !record_writer_save(db, part, "", NULL, &status, error))
            return FALSE;
        add_saved(results, part, touch(db, part, status, pages_changed), record_count_pages(part));
    }
    return TRUE;
}

static gboolean any_changed(const GArray *results, guint from)
{
    for (guint i = from; i < results->len; i++) {
        if (g_array_index(results, Saved, i).status != SAVE_UNCHANGED)
            return TRUE;
    }
    return FALSE;
}

static gboolean save(Transaction *transaction, Item *item, GArray *results, GError **error)
{
    Db *db = transaction->db;
    Record *record = item->record;
    if (!same_work_check(db, item, error) || !save_ancestors(db, item, results, error))
        return FALSE;

    g_autoptr(PageWriter) pages = page_writer_new(transaction, record->id, item->pages);
    page_writer_renumber_sections(pages, record->sections);
    SaveStatus status = SAVE_UNCHANGED;
    gboolean changed = FALSE;
    if (!record_writer_save(db, record, item->source, item->identity, &status, error) ||
        !page_writer_save(pages, record->serial, &changed, error))
        return FALSE;
    changed |= files_save(transaction, record->serial, item->files);
    withdraw_lost_parts(transaction, item, &changed);

    guint index = results->len;
    add_saved(results, record, status, item->pages->len);
    if (!save_parts(db, item, pages, results, error))
        return FALSE;
    changed |= any_changed(results, index + 1);
    g_array_index(results, Saved, index).status = touch(db, record, status, changed);
    /* An issue without pages of its own shows those of its articles. */
    if (changed && record->is_part)
        change_log_note(db, record->parent_id);
    return db_check(db, error);
}

GArray *item_writer_save(Transaction *transaction, Item *item, GError **error)
{
    Db *db = transaction->db;
    g_autoptr(GArray) results = g_array_new(FALSE, FALSE, sizeof(Saved));
    g_autoptr(GError) refusal = NULL;
    db_run(db, "SAVEPOINT item");
    gboolean saved = save(transaction, item, results, &refusal);
    /* A failed statement makes later ones come back empty, so it is the real cause. */
    if (!db_check(db, error))
        return NULL;
    if (!saved)
        db_run(db, "ROLLBACK TO item");
    db_run(db, "RELEASE item");
    if (saved)
        return g_steal_pointer(&results);
    g_propagate_error(error, g_steal_pointer(&refusal));
    return NULL;
}
