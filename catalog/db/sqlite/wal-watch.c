/* The -shm file begins with a header, of which SQLite's file format fixes the place and size. It
 * has a count of transactions and a checksum, and is rewritten before each COMMIT returns. */
#include "catalog/db/sqlite/wal-watch.h"

#define REGION_BYTES 32768

/* The mapping is SQLite's own, and lasts as long as the connection. A second descriptor of ours
 * would, on being closed, drop all of this process's locks on the file. */
static const volatile guint32 *map_header(sqlite3 *connection)
{
    sqlite3_file *file = NULL;
    volatile void *region = NULL;
    /* Reading anything opens the log. */
    if (sqlite3_exec(connection, "PRAGMA schema_version", NULL, NULL, NULL) != SQLITE_OK ||
        sqlite3_file_control(connection, "main", SQLITE_FCNTL_FILE_POINTER, &file) != SQLITE_OK ||
        file->pMethods->xShmMap(file, 0, REGION_BYTES, FALSE, &region) != SQLITE_OK)
        return NULL;
    return region;
}

gboolean wal_watch_may_have_changed(WalWatch *watch, sqlite3 *connection)
{
    if (watch->header == NULL)
        watch->header = map_header(connection);
    if (watch->header == NULL)
        return TRUE;

    gboolean has_changed = FALSE;
    for (int i = 0; i < WAL_HEADER_WORDS; i++) {
        guint32 word = __atomic_load_n(&watch->header[i], __ATOMIC_ACQUIRE);
        has_changed |= word != watch->seen[i];
        watch->seen[i] = word;
    }
    return has_changed;
}
