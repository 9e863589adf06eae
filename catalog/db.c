#include "catalog/db.h"

#include "base/error.h"

#include <sqlite3.h>

#define WAIT_FOR_WRITER_MS (5 * 60 * 1000)

struct Db {
    sqlite3 *connection;
    char *path;
    GHashTable *idle_statements; /* By their SQL, which each statement holds a copy of. */
    GError *failure;
    int clearance;
};

struct Rows {
    Db *db;
    sqlite3_stmt *statement; /* NULL if nothing was run. */
};

static void note_failure(Db *db)
{
    int code = sqlite3_errcode(db->connection);
    if (db->failure == NULL)
        error_set(&db->failure, code == SQLITE_BUSY ? RECTO_ERROR_BUSY : RECTO_ERROR_FAILED,
                  "%s: %s", code == SQLITE_BUSY ? "the catalogue is busy" : db->path,
                  sqlite3_errmsg(db->connection));
}

gboolean db_check(Db *db, GError **error)
{
    if (db->failure == NULL)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&db->failure));
    return FALSE;
}

static void finalize(gpointer statement)
{
    sqlite3_finalize(statement);
}

void db_set_clearance(Db *db, int clearance)
{
    db->clearance = clearance;
}

int db_clearance(const Db *db)
{
    return db->clearance;
}

static void may_see(sqlite3_context *context, int count, sqlite3_value **values)
{
    const Db *db = sqlite3_user_data(context);
    sqlite3_result_int(context, sqlite3_value_int(values[0]) <= db->clearance);
}

Db *db_open(const char *path, GError **error)
{
    Db *db = g_new0(Db, 1);
    db->path = g_strdup(path);
    db->idle_statements = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, finalize);
    int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE | SQLITE_OPEN_NOMUTEX;
    if (sqlite3_open_v2(path, &db->connection, flags, NULL) != SQLITE_OK)
        note_failure(db);
    db->clearance = G_MAXINT;
    sqlite3_create_function(db->connection, "may_see", 1, SQLITE_UTF8, db, may_see, NULL, NULL);
    sqlite3_busy_timeout(db->connection, WAIT_FOR_WRITER_MS);

    /* FULL, because in WAL mode anything less can lose an acknowledged write in a power cut.
     * Debian's default of overwriting freed pages would double what a re-import writes. */
    db_run_script(db, "PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON;"
                      "PRAGMA secure_delete = FAST; PRAGMA journal_size_limit = 67108864");
    if (!db_check(db, error))
        g_clear_pointer(&db, db_close);
    return db;
}

void db_close(Db *db)
{
    g_hash_table_unref(db->idle_statements);
    sqlite3_close_v2(db->connection);
    g_clear_error(&db->failure);
    g_free(db->path);
    g_free(db);
}

gboolean db_in_transaction(const Db *db)
{
    return !sqlite3_get_autocommit(db->connection);
}

void db_run_script(Db *db, const char *sql)
{
    if (db->failure == NULL && sqlite3_exec(db->connection, sql, NULL, NULL, NULL) != SQLITE_OK)
        note_failure(db);
}

/* A statement leaves the table while in use, so that a query can run inside its own loop. */
static sqlite3_stmt *take_statement(Db *db, const char *sql)
{
    sqlite3_stmt *statement = NULL;
    if (g_hash_table_steal_extended(db->idle_statements, sql, NULL, (gpointer *)&statement))
        return statement;
    if (sqlite3_prepare_v3(db->connection, sql, -1, SQLITE_PREPARE_PERSISTENT, &statement, NULL) !=
        SQLITE_OK)
        note_failure(db);
    return statement;
}

static int bind_value(sqlite3_stmt *statement, int index, const DbValue *value)
{
    gsize length = 0;
    const void *data = NULL;
    switch (value->type) {
    case DB_INTEGER:
        return sqlite3_bind_int64(statement, index, value->integer);
    case DB_TEXT:
        return sqlite3_bind_text(statement, index, value->data, -1, SQLITE_STATIC);
    case DB_BYTES:
        data = g_bytes_get_data((GBytes *)value->data, &length);
        return sqlite3_bind_blob64(statement, index, length > 0 ? data : "", length, SQLITE_STATIC);
    default:
        return sqlite3_bind_null(statement, index);
    }
}

Rows *db_query_values(Db *db, const char *sql, const DbValue *values)
{
    Rows *rows = g_new0(Rows, 1);
    rows->db = db;
    rows->statement = db->failure == NULL ? take_statement(db, sql) : NULL;
    for (int i = 0; rows->statement != NULL && values[i].type != DB_END; i++) {
        if (bind_value(rows->statement, i + 1, &values[i]) != SQLITE_OK)
            note_failure(db);
    }
    return rows;
}

gboolean rows_next(Rows *rows)
{
    if (rows->statement == NULL || rows->db->failure != NULL)
        return FALSE;
    int result = sqlite3_step(rows->statement);
    if (result != SQLITE_ROW && result != SQLITE_DONE)
        note_failure(rows->db);
    return result == SQLITE_ROW;
}

void rows_free(Rows *rows)
{
    if (rows->statement != NULL) {
        if (sqlite3_reset(rows->statement) != SQLITE_OK)
            note_failure(rows->db);
        sqlite3_clear_bindings(rows->statement);
        g_hash_table_replace(rows->db->idle_statements, (char *)sqlite3_sql(rows->statement),
                             rows->statement);
    }
    g_free(rows);
}

gint64 db_run_values(Db *db, const char *sql, const DbValue *values)
{
    g_autoptr(Rows) rows = db_query_values(db, sql, values);
    rows_next(rows);
    return db->failure == NULL ? sqlite3_changes64(db->connection) : 0;
}

gint64 db_get_integer_values(Db *db, const char *sql, const DbValue *values)
{
    g_autoptr(Rows) rows = db_query_values(db, sql, values);
    return rows_next(rows) ? rows_integer(rows, 0) : 0;
}

GPtrArray *db_get_texts_values(Db *db, const char *sql, const DbValue *values)
{
    GPtrArray *texts = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(Rows) rows = db_query_values(db, sql, values);
    while (rows_next(rows))
        g_ptr_array_add(texts, g_strdup(rows_text(rows, 0)));
    return texts;
}

GPtrArray *db_check_integrity(Db *db)
{
    return db_get_texts(db, "SELECT * FROM pragma_integrity_check WHERE integrity_check <> 'ok'");
}

gint64 rows_integer(Rows *rows, int column)
{
    return sqlite3_column_int64(rows->statement, column);
}

const char *rows_text(Rows *rows, int column)
{
    return (const char *)sqlite3_column_text(rows->statement, column);
}

GBytes *rows_bytes(Rows *rows, int column)
{
    if (sqlite3_column_type(rows->statement, column) == SQLITE_NULL)
        return NULL;
    const void *data = sqlite3_column_blob(rows->statement, column);
    return g_bytes_new(data, sqlite3_column_bytes(rows->statement, column));
}

const void *rows_peek_bytes(Rows *rows, int column, gsize *size)
{
    const void *data = sqlite3_column_blob(rows->statement, column);
    *size = sqlite3_column_bytes(rows->statement, column);
    return data;
}

json_t *rows_json(Rows *rows, int column)
{
    const char *text = rows_text(rows, column);
    return text != NULL ? json_loads(text, 0, NULL) : NULL;
}
