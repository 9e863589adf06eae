#include "catalog/installation/installation.h"

#include "base/error.h"
#include "base/file.h"
#include "catalog/catalog-private.h"
#include "catalog/db/postgres/db-postgres.h"
#include "catalog/db/schema/schema.h"
#include "catalog/db/sqlite/db-sqlite.h"
#include "catalog/harvest/feed-writer.h"
#include "catalog/index/indexer.h"
#include "catalog/store/folder-backend.h"
#include "catalog/store/s3/s3-backend.h"
#include "catalog/store/store-private.h"

static const Subscriber *const subscribers[] = {&feed_writer_subscriber, &indexer_subscriber, NULL};

static Database *open_database(const Location *location, gboolean create, GError **error)
{
    if (location->catalog == NULL)
        return db_sqlite_open(location->folder, create, error);
#ifdef WITH_POSTGRESQL
    return file_make_folder(location->folder, error)
               ? db_postgres_open(location->catalog, location->replica, error)
               : NULL;
#else
    error_set(error, RECTO_ERROR_USAGE, "--catalog: this recto was built without PostgreSQL");
    return NULL;
#endif
}

static StorageBackend *open_backend(const Location *location, const char *folder, GError **error)
{
    if (location->files == NULL)
        return folder_backend_new(folder);
#ifdef WITH_S3
    return s3_backend_new(location, error);
#else
    error_set(error, RECTO_ERROR_USAGE, "--files: this recto was built without S3");
    return NULL;
#endif
}

/* Forgetting --files, or giving it by mistake, would scatter the files over two places. */
static gboolean check_location_of_files(Db *db, const Location *location, GError **error)
{
    const char *where = location->files != NULL ? "a bucket" : "the data folder";
    if (db_get_integer(db, "SELECT 1 FROM settings WHERE name = 'files' AND value = ?1",
                       db_text(where)))
        return TRUE;
    gboolean is_used =
        db_get_integer(
            db, "SELECT EXISTS (SELECT 1 FROM records) OR EXISTS (SELECT 1 FROM deposits)") != 0;
    if (is_used)
        return error_set(error, RECTO_ERROR_USAGE,
                         "--files: this catalogue's files are not in %s; `recto copy` moves them",
                         where);
    g_autofree char *identity = g_uuid_string_random();
    db_run(db, "INSERT INTO settings VALUES ('identity', ?1) ON CONFLICT DO NOTHING",
           db_text(identity));
    db_run(db,
           "INSERT INTO settings VALUES ('files', ?1) ON CONFLICT (name) DO UPDATE SET value = ?1",
           db_text(where));
    return db_check(db, error);
}

Catalog *installation_open(const Location *location, gboolean create, GError **error)
{
    Database *database = open_database(location, create, error);
    if (database == NULL)
        return NULL;
    g_autofree char *folder = g_canonicalize_filename(location->folder, NULL);
    StorageBackend *backend = open_backend(location, folder, error);
    if (backend == NULL) {
        database_close(database);
        return NULL;
    }

    Store *store = store_new(folder, backend, database);
    g_autoptr(Catalog) catalog = catalog_new(database, store, subscribers);
    if (!schema_migrate(catalog_db(catalog), database_name(database), create, error) ||
        !check_location_of_files(catalog_db(catalog), location, error))
        return NULL;
    return g_steal_pointer(&catalog);
}
