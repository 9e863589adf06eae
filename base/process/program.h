/* program.h: running another program, never through a shell. Thread-safe. */
#pragma once
#include <glib.h>

typedef struct {
    const char *const *arguments;
    const char *package; /* Debian's, which is named if the program is not installed. */
    GBytes *input;       /* May be NULL. */
    gint64 size;         /* Of its work, and */
    guint time_factor;   /* what its time limit is multiplied by: see watchdog.h. */
} Program;

/* Its standard output. If it fails, the error is RECTO_ERROR_INVALID with what it said. */
GBytes *program_run(const Program *program, GError **error);
