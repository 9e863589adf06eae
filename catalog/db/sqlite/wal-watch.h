/* wal-watch.h: whether anything has been committed to an SQLite database, by any process, found
 * out without a lock or a system call. For one connection. */
#pragma once

#include <glib.h>
#include <sqlite3.h>

#define WAL_HEADER_WORDS 12

/* All zero at first. */
typedef struct {
    const volatile guint32 *header;
    guint32 seen[WAL_HEADER_WORDS];
} WalWatch;

/* FALSE only if nothing has been committed since the last call. */
gboolean wal_watch_may_have_changed(WalWatch *watch, sqlite3 *connection);
