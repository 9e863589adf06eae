/* worker.h: running decoders in other processes, so that a file which crashes one harms nothing
 * else and a server's memory does not grow with what it converts.
 *
 * A worker is this program started as `recto worker`. It answers one line of JSON with another,
 * and is reused until it dies. */
#pragma once
#include "base/jsonutil.h"

typedef struct Workers Workers; /* Thread-safe: each concurrent call gets a process. */

Workers *workers_new(void);
/* Runs @job on the file at @path with @arguments, which it takes over. A job that
 * outlasts its time (see watchdog.h) fails. */
json_t *workers_call(Workers *workers, const char *job, const char *path, json_t *arguments,
                     GError **error);
void workers_free(Workers *workers);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Workers, workers_free)

typedef struct {
    const char *name;
    json_t *(*run)(const char *path, const json_t *arguments, GError **error);
} WorkerJob;

/* The worker's side: answers requests on standard input until that closes. */
void worker_serve(const WorkerJob *jobs, gsize count);
/* From within a job: asks for the time that a picture of this size may take. */
void worker_expect_pixels(gint64 pixels);

/* File names need not be UTF-8, but JSON must be; these carry them across. */
json_t *worker_pack_path(const char *path);
char *worker_unpack_path(const json_t *packed);
