/* walk.h: finding every item under a path, one folder at a time. */
#pragma once
#include "base/process/worker.h"
#include "ingest/fetch/downloads.h"
#include "ingest/group/mounting.h"
#include "ingest/plan/relations.h"

/* The callbacks get the sink's data. */
typedef struct {
    DraftSink sink;
    Workers *workers;
    Downloads *downloads;    /* NULL if nothing is to be fetched. */
    const char *data_folder; /* A real path that is never imported, even if it lies in the way. */

    const char *known_as;        /* As in ImportOptions. */
    gboolean keeps_unread_files; /* So one in a format that is not read fails nothing. */
    /* Called with each file that the walk has finished with. */
    void (*passed)(const char *path, guint64 size, gboolean is_used, gpointer data);
    Scratch scratch;
} Walker;

/* Whatever cannot be read reaches the sink as a failed draft. */
void walk_path(const Walker *walker, const char *path);
/* The same for the one @file of a remote @delivery. Records that name others are left in
 * @relations, as those may come in a later file. */
void walk_fetched_file(const Walker *walker, Relations *relations, Delivery *delivery,
                       SourceFile *file);
/* Takes over @error. */
void walk_report_failure(const Walker *walker, const char *source, GError *error);

/* The bytes of all the files under @path. */
guint64 walk_measure(const char *path);
