/* walk.h: finding every item under a path, one folder at a time. */
#pragma once
#include "base/process/worker.h"
#include "ingest/plan/draft.h"

/* The callbacks get the sink's data. */
typedef struct {
    DraftSink sink;
    Workers *workers;
    const char *data_folder; /* A real path that is never imported, even if it lies in the way. */

    const char *known_as; /* As in ImportOptions. */
    /* Called with each file that the walk has finished with. */
    void (*passed)(const char *path, guint64 size, gboolean is_used, gpointer data);
    /* An empty folder to unpack an archive in, which is given back once all its drafts are out. */
    char *(*borrow_folder)(gpointer data, GError **error);
    void (*return_folder)(const char *path, gpointer data);
} Walker;

/* Whatever cannot be read reaches the sink as a failed draft. */
void walk_path(const Walker *walker, const char *path);

/* The bytes of all the files under @path. */
guint64 walk_measure(const char *path);
