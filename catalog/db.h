/* db.h: one SQLite connection, for one thread. Private to the catalogue.
 *
 * The first failure sticks: later statements do nothing and queries give no rows, until
 * db_check() reports it. So a series of statements reads straight down and is checked once. */
#pragma once
#include "base/json.h"

typedef struct Db Db;
typedef struct Rows Rows;

typedef struct {
    enum {
        DB_END,
        DB_NULL,
        DB_INTEGER,
        DB_TEXT,
        DB_BYTES
    } type;
    gint64 integer;
    const void *data; /* Text or GBytes. Borrowed until the statement is done. */
} DbValue;

static inline DbValue db_integer(gint64 number)
{
    return (DbValue){DB_INTEGER, number, NULL};
}

static inline DbValue db_text(const char *text)
{
    return (DbValue){text != NULL ? DB_TEXT : DB_NULL, 0, text};
}

static inline DbValue db_bytes(GBytes *bytes)
{
    return (DbValue){bytes != NULL ? DB_BYTES : DB_NULL, 0, bytes};
}

#define DB_VALUES(...) ((const DbValue[]){__VA_ARGS__ __VA_OPT__(, ){DB_END, 0, NULL}})

/* Values bind to ?1, ?2 and so on. Statements are prepared once and kept. */
#define db_query(db, sql, ...) db_query_values(db, sql, DB_VALUES(__VA_ARGS__))
/* Returns the number of rows changed. */
#define db_run(db, sql, ...) db_run_values(db, sql, DB_VALUES(__VA_ARGS__))
/* The first column of the first row; 0 if there is none. */
#define db_get_integer(db, sql, ...) db_get_integer_values(db, sql, DB_VALUES(__VA_ARGS__))
/* The first column of every row, as an array of strings. */
#define db_get_texts(db, sql, ...) db_get_texts_values(db, sql, DB_VALUES(__VA_ARGS__))

Rows *db_query_values(Db *db, const char *sql, const DbValue *values);
gint64 db_run_values(Db *db, const char *sql, const DbValue *values);
gint64 db_get_integer_values(Db *db, const char *sql, const DbValue *values);
GPtrArray *db_get_texts_values(Db *db, const char *sql, const DbValue *values);
/* Several statements, without values. */
void db_run_script(Db *db, const char *sql);
/* Reports and forgets the failure, if there was one. */
gboolean db_check(Db *db, GError **error);

Db *db_open(const char *path, GError **error);
void db_close(Db *db);
/* What the database finds wrong with its own structure, as strings. */
GPtrArray *db_check_integrity(Db *db);
gboolean db_in_transaction(const Db *db);

/* In SQL, may_see(level) is whether that is at most the clearance. At first there is no limit. */
void db_set_clearance(Db *db, int clearance);
int db_clearance(const Db *db);

gboolean rows_next(Rows *rows);
gint64 rows_integer(Rows *rows, int column);
/* Borrowed until the next row. NULL for NULL. */
const char *rows_text(Rows *rows, int column);
GBytes *rows_bytes(Rows *rows, int column);
/* The same without a copy: borrowed until the next row. */
const void *rows_peek_bytes(Rows *rows, int column, gsize *size);
json_t *rows_json(Rows *rows, int column);
void rows_free(Rows *rows);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Rows, rows_free)
