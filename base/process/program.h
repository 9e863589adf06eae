/* program.h: running another program, never through a shell. Thread-safe. */
#pragma once
#include <glib.h>

/* Its standard output. @input may be NULL. If it is not installed, the error names the Debian
 * @package; if it fails, the error is RECTO_ERROR_INVALID with what it said. */
GBytes *program_run(const char *const *arguments, const char *package, GBytes *input,
                    GError **error);
