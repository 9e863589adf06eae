#include "catalog/catalog-private.h"

#include "base/error.h"
#include "base/file.h"
#include "catalog/change-log.h"
#include "catalog/record.h"
#include "catalog/schema.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

struct Catalog {
    char *path;
    Store *store;
    GMutex lock;
    GHashTable *connections; /* By thread. */
};

/* What one thread has of the catalogue. */
typedef struct {
    Db *db;
    IndexCache *index_cache;
} Connection;

static void close_connection(gpointer data)
{
    Connection *connection = data;
    index_cache_free(connection->index_cache);
    db_close(connection->db);
    g_free(connection);
}

static Connection *open_connection(Catalog *catalog, GError **error)
{
    Db *db = db_open(catalog->path, error);
    if (db == NULL)
        return NULL;
    Connection *connection = g_new0(Connection, 1);
    connection->db = db;
    connection->index_cache = index_cache_new(db);
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&catalog->lock);
    g_hash_table_insert(catalog->connections, g_thread_self(), connection);
    return connection;
}

static Connection *own_connection(Catalog *catalog)
{
    g_mutex_lock(&catalog->lock);
    Connection *connection = g_hash_table_lookup(catalog->connections, g_thread_self());
    g_mutex_unlock(&catalog->lock);

    g_autoptr(GError) error = NULL;
    if (connection == NULL)
        connection = open_connection(catalog, &error);
    if (connection == NULL)
        g_error("the catalogue can no longer be opened: %s", error->message);
    return connection;
}

Db *catalog_db(Catalog *catalog)
{
    return own_connection(catalog)->db;
}

IndexCache *catalog_index_cache(Catalog *catalog)
{
    return own_connection(catalog)->index_cache;
}

Catalog *catalog_open(const char *folder, gboolean create, GError **error)
{
    g_autofree char *absolute = g_canonicalize_filename(folder, NULL);
    g_autoptr(Catalog) catalog = g_new0(Catalog, 1);
    catalog->path = g_build_filename(absolute, "catalog.sqlite", NULL);
    catalog->store = store_new(absolute);
    catalog->connections = g_hash_table_new_full(NULL, NULL, NULL, close_connection);
    g_mutex_init(&catalog->lock);

    if (!create && !g_file_test(catalog->path, G_FILE_TEST_EXISTS)) {
        error_set(error, RECTO_ERROR_NOT_FOUND,
                  "%s: there is no catalogue here; run `recto import` first, or name the data "
                  "folder with --data",
                  folder);
        return NULL;
    }
    Connection *connection =
        file_make_folder(folder, error) ? open_connection(catalog, error) : NULL;
    if (connection == NULL || !schema_migrate(connection->db, catalog->path, error))
        return NULL;
    return g_steal_pointer(&catalog);
}

void catalog_free(Catalog *catalog)
{
    g_hash_table_unref(catalog->connections);
    g_mutex_clear(&catalog->lock);
    store_free(catalog->store);
    g_free(catalog->path);
    g_free(catalog);
}

Store *catalog_store(Catalog *catalog)
{
    return catalog->store;
}

void catalog_act_for_visitor(Catalog *catalog, gboolean is_visitor)
{
    db_set_clearance(catalog_db(catalog), is_visitor ? ACCESS_PREVIEW : ACCESS_PRIVATE);
}

gboolean catalog_is_for_visitor(Catalog *catalog)
{
    return db_clearance(catalog_db(catalog)) < ACCESS_PRIVATE;
}

gint64 catalog_revision(Catalog *catalog)
{
    Db *db = catalog_db(catalog);
    gint64 revision = db_get_integer(db, "SELECT number FROM revision");
    return db_check(db, NULL) ? revision : -1;
}

/* Forgets any failure first, since nothing runs while one stands. */
static void roll_back(Db *db)
{
    db_check(db, NULL);
    if (db_in_transaction(db))
        db_run(db, "ROLLBACK");
    db_check(db, NULL);
}

Snapshot *catalog_snapshot(Catalog *catalog)
{
    Db *db = catalog_db(catalog);
    if (db_in_transaction(db))
        return NULL;
    db_run(db, "BEGIN");
    return (Snapshot *)db;
}

void snapshot_release(Snapshot *snapshot)
{
    roll_back((Db *)snapshot);
}

Transaction *catalog_begin(Catalog *catalog, GError **error)
{
    Db *db = catalog_db(catalog);
    /* IMMEDIATE, because a reader that turns writer fails at once instead of waiting. */
    db_run(db, "BEGIN IMMEDIATE");
    if (!db_check(db, error))
        return NULL;
    Transaction *transaction = g_new(Transaction, 1);
    *transaction = (Transaction){catalog, db};
    return transaction;
}

/* Held alone from stamping a transaction to the end of its commit. Close the result to let go. */
static int lock_clock(Catalog *catalog, int operation)
{
    g_autofree char *path = g_strconcat(catalog->path, "-clock", NULL);
    int fd = open(path, O_RDONLY | O_CREAT | O_CLOEXEC, 0666);
    flock(fd, operation);
    return fd;
}

gint64 catalog_settled_time(Catalog *catalog)
{
    int lock = lock_clock(catalog, LOCK_SH);
    gint64 now = g_get_real_time() / G_USEC_PER_SEC;
    close(lock);
    return now;
}

gboolean transaction_commit(Transaction *transaction, GError **error)
{
    if (!db_check(transaction->db, error) || !change_log_settle(transaction, error))
        return FALSE;
    int lock = lock_clock(transaction->catalog, LOCK_EX);
    change_log_stamp(transaction->db, g_get_real_time() / G_USEC_PER_SEC);
    db_run(transaction->db, "COMMIT");
    close(lock);
    return db_check(transaction->db, error);
}

void transaction_free(Transaction *transaction)
{
    roll_back(transaction->db);
    g_free(transaction);
}
