#include "catalog/removal/removed.h"

#include "base/error.h"
#include "catalog/catalog-private.h"
#include "catalog/records/records.h"
#include "catalog/records/withdrawal.h"

#define SELECT_RECORDS "SELECT id, serial, 0, withdrawn_at, withdrawn FROM records WHERE "
#define SELECT_PAGES                                                                               \
    "SELECT r.id, r.serial, p.number, p.withdrawn_at, 0 FROM pages p "                             \
    "JOIN records r ON r.serial = p.record WHERE p.withdrawn_at > 0 "
#define IN_ORDER "ORDER BY 1, 3"

/* Binds to `gone` the withdrawn records that are ?1 or below it. */
#define WITH_GONE                                                                                  \
    WITH_SUBTREE ", gone (serial, id) AS (SELECT serial, id FROM records WHERE withdrawn > 1 "     \
                 "AND (id = ?1 OR parent IN (SELECT id FROM subtree)) UNION ALL "                  \
                 "SELECT r.serial, r.id FROM gone g JOIN records r "                               \
                 "ON r.parent = g.id AND r.withdrawn > 1) "

static void free_removed(gpointer data)
{
    g_free(((Removed *)data)->id);
    g_free(data);
}

gboolean removed_check_exists(Catalog *catalog, const char *id, GError **error)
{
    Db *db = catalog_db(catalog);
    g_autoptr(Record) record = records_load_as_stored(catalog, id);
    if (record != NULL)
        return TRUE;
    gboolean is_purged = withdrawal_of(db, id) == WITHDRAWAL_PURGED;
    if (!db_check(db, error))
        return FALSE;
    if (is_purged)
        return error_set(error, RECTO_ERROR_GONE,
                         "the record \"%s\" has been purged; only an import can bring it back", id);
    return error_set(error, RECTO_ERROR_NOT_FOUND, "there is no record \"%s\"", id);
}

GPtrArray *removed_list(Catalog *catalog, const char *id, GError **error)
{
    static const char all[] = SELECT_RECORDS "withdrawn > 1 UNION ALL " SELECT_PAGES IN_ORDER;
    static const char below[] = WITH_GONE SELECT_RECORDS
        "serial IN (SELECT serial FROM gone) UNION ALL " SELECT_PAGES
        "AND r.serial IN (SELECT serial FROM subtree UNION ALL SELECT serial FROM gone) " IN_ORDER;
    if (id != NULL && !removed_check_exists(catalog, id, error))
        return NULL;
    Db *db = catalog_db(catalog);
    g_autoptr(GPtrArray) list = g_ptr_array_new_with_free_func(free_removed);
    g_autoptr(Rows) rows = id != NULL ? db_query(db, below, db_text(id)) : db_query(db, all);
    while (rows_next(rows)) {
        Removed removed = {g_strdup(rows_text(rows, 0)), rows_integer(rows, 1),
                           (int)rows_integer(rows, 2), rows_integer(rows, 3),
                           rows_integer(rows, 4) == WITHDRAWAL_WITH_PARENT};
        g_ptr_array_add(list, g_memdup2(&removed, sizeof removed));
    }
    return db_check(db, error) ? g_steal_pointer(&list) : NULL;
}

Record *removed_load_record(Catalog *catalog, const char *id)
{
    Record *record = records_load_as_stored(catalog, id);
    if (record == NULL)
        return NULL;
    g_autoptr(Record) parent =
        record->parent_id != NULL ? removed_load_record(catalog, record->parent_id) : NULL;
    g_autoptr(Fields) defaults = parent == NULL ? records_load_defaults(catalog) : NULL;
    record_hide_withdrawn_pages(record);
    record_resolve(record, parent, defaults);
    return record;
}
