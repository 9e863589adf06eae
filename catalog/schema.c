#include "catalog/schema.h"

#include "base/error.h"
#include "catalog/schema-resources.h"

#define FORMAT_VERSION 1
#define APPLICATION_ID 0x72637430 /* "rct0" */
#define JOURNAL_ATTEMPTS 100

static gboolean check_format(Db *db, const char *path, GError **error)
{
    gint64 version = db_get_integer(db, "PRAGMA user_version");
    gboolean is_empty = db_get_integer(db, "SELECT count(*) FROM sqlite_schema") == 0;
    gboolean is_ours = db_get_integer(db, "PRAGMA application_id") == APPLICATION_ID;
    if (!db_check(db, error))
        return FALSE;
    if (!is_empty && !is_ours)
        return error_set(error, RECTO_ERROR_INVALID,
                         "%s: not a recto catalogue; choose another folder with --data", path);
    if (version > FORMAT_VERSION)
        return error_set(error, RECTO_ERROR_INVALID,
                         "%s: written in format %" G_GINT64_FORMAT ", which is newer than this "
                         "program's %d; upgrade recto",
                         path, version, FORMAT_VERSION);
    return TRUE;
}

/* Changing the journal does not wait for a lock, so two first starts at once need to try again. */
static gboolean use_write_ahead_log(Db *db, GError **error)
{
    for (int attempt = 1; attempt < JOURNAL_ATTEMPTS; attempt++) {
        db_run_script(db, "PRAGMA journal_mode = WAL");
        if (db_check(db, NULL))
            return TRUE;
        g_usleep(10 * G_TIME_SPAN_MILLISECOND);
    }
    db_run_script(db, "PRAGMA journal_mode = WAL");
    return db_check(db, error);
}

static void run_migration(Db *db, int version)
{
    g_autofree char *name = g_strdup_printf("/recto/schema/%d.sql", version);
    g_autoptr(GBytes) script = g_resource_lookup_data(schema_get_resource(), name, 0, NULL);
    g_autofree char *stamp = g_strdup_printf("PRAGMA user_version = %d; PRAGMA application_id = %d",
                                             version, APPLICATION_ID);
    db_run_script(db, g_bytes_get_data(script, NULL));
    db_run_script(db, stamp);
}

gboolean schema_migrate(Db *db, const char *path, GError **error)
{
    if (!check_format(db, path, error) || !use_write_ahead_log(db, error))
        return FALSE;
    if (db_get_integer(db, "PRAGMA user_version") == FORMAT_VERSION)
        return TRUE;

    /* The version is read again under the lock, since another process may have been quicker. */
    db_run_script(db, "BEGIN IMMEDIATE");
    for (int done = (int)db_get_integer(db, "PRAGMA user_version"); done < FORMAT_VERSION; done++)
        run_migration(db, done + 1);
    db_run_script(db, "COMMIT");
    return db_check(db, error);
}
