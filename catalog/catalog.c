#include "catalog/catalog-private.h"

#include "base/error.h"
#include "catalog/db/schema/schema.h"
#include "catalog/records/change-log.h"
#include "catalog/records/record.h"
#include "catalog/store/store-private.h"

#define MOST_MEMOS 4096

struct Catalog {
    Database *database;
    Store *store;
    GMutex lock;
    GHashTable *connections; /* By thread. */
};

/* What one thread has of the catalogue. */
typedef struct {
    Db *db;
    IndexCache *index_cache;
    GHashTable *memos;
} Connection;

static void close_connection(gpointer data)
{
    Connection *connection = data;
    index_cache_free(connection->index_cache);
    g_hash_table_unref(connection->memos);
    db_close(connection->db);
    g_free(connection);
}

static Connection *own_connection(Catalog *catalog)
{
    g_mutex_lock(&catalog->lock);
    Connection *connection = g_hash_table_lookup(catalog->connections, g_thread_self());
    g_mutex_unlock(&catalog->lock);
    if (connection != NULL)
        return connection;

    connection = g_new(Connection, 1);
    connection->db = db_open(catalog->database);
    connection->index_cache = index_cache_new(connection->db);
    connection->memos = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&catalog->lock);
    g_hash_table_insert(catalog->connections, g_thread_self(), connection);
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

GHashTable *catalog_memos(Catalog *catalog)
{
    Connection *connection = own_connection(catalog);
    if (db_in_transaction(connection->db))
        return NULL;
    if (db_may_have_changed(connection->db) || g_hash_table_size(connection->memos) >= MOST_MEMOS)
        g_hash_table_remove_all(connection->memos);
    return connection->memos;
}

/* Forgetting --files, or giving it by mistake, would scatter the files over two places. */
static gboolean check_place_of_files(Db *db, const Location *location, GError **error)
{
    const char *place = location->files != NULL ? "a bucket" : "the data folder";
    if (db_get_integer(db, "SELECT 1 FROM settings WHERE name = 'files' AND value = ?1",
                       db_text(place)))
        return TRUE;
    gboolean is_used =
        db_get_integer(
            db, "SELECT EXISTS (SELECT 1 FROM records) OR EXISTS (SELECT 1 FROM deposits)") != 0;
    if (is_used)
        return error_set(error, RECTO_ERROR_USAGE,
                         "--files: this catalogue's files are not in %s; `recto copy` moves them",
                         place);
    g_autofree char *identity = g_uuid_string_random();
    db_run(db, "INSERT INTO settings VALUES ('identity', ?1) ON CONFLICT DO NOTHING",
           db_text(identity));
    db_run(db,
           "INSERT INTO settings VALUES ('files', ?1) ON CONFLICT (name) DO UPDATE SET value = ?1",
           db_text(place));
    return db_check(db, error);
}

Catalog *catalog_open(const Location *location, gboolean create, GError **error)
{
    g_autoptr(Catalog) catalog = g_new0(Catalog, 1);
    catalog->connections = g_hash_table_new_full(NULL, NULL, NULL, close_connection);
    g_mutex_init(&catalog->lock);
    catalog->database = database_open(location, create, error);
    catalog->store =
        catalog->database != NULL ? store_new(location, catalog->database, error) : NULL;
    if (catalog->store == NULL ||
        !schema_migrate(catalog_db(catalog), database_name(catalog->database), create, error) ||
        !check_place_of_files(catalog_db(catalog), location, error))
        return NULL;
    return g_steal_pointer(&catalog);
}

void catalog_free(Catalog *catalog)
{
    g_hash_table_unref(catalog->connections);
    g_mutex_clear(&catalog->lock);
    g_clear_pointer(&catalog->store, store_free);
    g_clear_pointer(&catalog->database, database_close);
    g_free(catalog);
}

Store *catalog_store(Catalog *catalog)
{
    return catalog->store;
}

Hold *catalog_hold(Catalog *catalog, gint64 number, HoldMode mode, GError **error)
{
    return database_hold(catalog->database, number, mode, error);
}

void catalog_start_afresh(Catalog *catalog)
{
    db_check(catalog_db(catalog), NULL);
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
    GHashTable *memos = catalog_memos(catalog);
    const gint64 *known = memos != NULL ? g_hash_table_lookup(memos, "revision") : NULL;
    if (known != NULL)
        return *known;

    Db *db = catalog_db(catalog);
    gint64 revision = db_get_integer(db, "SELECT number FROM revision");
    if (!db_check(db, NULL))
        return -1;
    if (memos != NULL)
        g_hash_table_insert(memos, g_strdup("revision"), g_memdup2(&revision, sizeof revision));
    return revision;
}

Snapshot *catalog_snapshot(Catalog *catalog)
{
    Db *db = catalog_db(catalog);
    if (db_in_transaction(db))
        return NULL;
    db_begin(db, FALSE);
    return (Snapshot *)db;
}

void snapshot_release(Snapshot *snapshot)
{
    db_roll_back((Db *)snapshot);
}

Transaction *catalog_begin(Catalog *catalog, GError **error)
{
    Db *db = catalog_db(catalog);
    db_begin(db, TRUE);
    if (!db_check(db, error)) {
        db_roll_back(db);
        return NULL;
    }
    Transaction *transaction = g_new(Transaction, 1);
    *transaction = (Transaction){catalog, db};
    return transaction;
}

gint64 catalog_settled_time(Catalog *catalog)
{
    return db_read_clock(catalog_db(catalog));
}

gboolean transaction_commit(Transaction *transaction, GError **error)
{
    if (!db_check(transaction->db, error) || !change_log_settle(transaction, error) ||
        !store_check_kept(transaction->catalog->store, error))
        return FALSE;
    change_log_stamp(transaction->db, db_stop_clock(transaction->db));
    db_commit(transaction->db);
    return db_check(transaction->db, error);
}

void transaction_free(Transaction *transaction)
{
    db_roll_back(transaction->db);
    g_free(transaction);
}
