#include "catalog/users/saved.h"

#include "base/date.h"
#include "base/error.h"
#include "base/limits.h"
#include "catalog/catalog-private.h"
#include "catalog/records/transaction.h"

#define SELECT_ITEM "SELECT serial, type, subject, title, note, created"

static json_t *read_item(Rows *rows)
{
    g_autofree char *created = date_format_time(rows_integer(rows, 5));
    return json_pack("{sI ss ss ss ss ss}", "id", (json_int_t)rows_integer(rows, 0), "type",
                     rows_text(rows, 1), "subject", rows_text(rows, 2), "title", rows_text(rows, 3),
                     "note", rows_text(rows, 4), "created", created);
}

json_t *saved_list(Catalog *catalog, const User *user, GError **error)
{
    Db *db = catalog_db(catalog);
    g_autoptr(json_t) items = json_array();
    g_autoptr(Rows) rows = db_query(
        db, SELECT_ITEM " FROM saved WHERE owner = ?1 ORDER BY serial DESC", db_text(user->name));
    while (rows_next(rows))
        json_array_append_new(items, read_item(rows));
    return db_check(db, error) ? g_steal_pointer(&items) : NULL;
}

static gboolean report_absent(Db *db, GError **error)
{
    return db_check(db, error) &&
           error_set(error, RECTO_ERROR_NOT_FOUND, "you have saved no such item");
}

json_t *saved_load(Catalog *catalog, const User *user, gint64 id, GError **error)
{
    Db *db = catalog_db(catalog);
    g_autoptr(Rows) rows =
        db_query(db, SELECT_ITEM ", snapshot FROM saved WHERE owner = ?1 AND serial = ?2",
                 db_text(user->name), db_integer(id));
    if (!rows_next(rows)) {
        report_absent(db, error);
        return NULL;
    }
    json_t *item = read_item(rows);
    jsonutil_put(item, "snapshot", rows_json(rows, 6));
    return item;
}

GBytes *saved_load_picture(Catalog *catalog, const User *user, gint64 id, GError **error)
{
    Db *db = catalog_db(catalog);
    g_autoptr(Rows) rows =
        db_query(db, "SELECT picture FROM saved WHERE owner = ?1 AND serial = ?2",
                 db_text(user->name), db_integer(id));
    GBytes *picture = rows_next(rows) ? rows_bytes(rows, 0) : NULL;
    if (picture == NULL)
        report_absent(db, error);
    return picture;
}

gint64 saved_add(Catalog *catalog, const User *user, const json_t *item, GBytes *picture,
                 GError **error)
{
    g_autoptr(Transaction) transaction = transaction_begin(catalog, error);
    if (transaction == NULL)
        return 0;
    g_autofree char *snapshot = jsonutil_to_text(json_object_get(item, "snapshot"));
    if (db_get_integer(transaction->db, "SELECT count(*) FROM saved WHERE owner = ?1",
                       db_text(user->name)) >= LIMIT_SAVED_ITEMS)
        return error_set(error, RECTO_ERROR_CONFLICT,
                         "you are at the limit of %d saved items; delete some first",
                         LIMIT_SAVED_ITEMS);
    if (strlen(snapshot) > LIMIT_SAVED_BYTES)
        return error_set(error, RECTO_ERROR_INVALID,
                         "it is past the limit of %zu KiB for a saved item; ask for fewer rows",
                         LIMIT_SAVED_BYTES / 1024);
    gint64 id = db_get_integer(
        transaction->db,
        "INSERT INTO saved (owner, type, subject, title, note, created, snapshot, picture) "
        "VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8) RETURNING serial",
        db_text(user->name), db_text(jsonutil_get_string(item, "type")),
        db_text(jsonutil_get_string(item, "subject")), db_text(jsonutil_get_string(item, "title")),
        db_text(jsonutil_get_string(item, "note")), db_integer(g_get_real_time() / G_USEC_PER_SEC),
        db_text(snapshot), db_bytes(picture));
    return transaction_commit(transaction, error) ? id : 0;
}

gboolean saved_remove(Catalog *catalog, const User *user, gint64 id, GError **error)
{
    Db *db = catalog_db(catalog);
    return db_run(db, "DELETE FROM saved WHERE owner = ?1 AND serial = ?2", db_text(user->name),
                  db_integer(id)) > 0 ||
           report_absent(db, error);
}
