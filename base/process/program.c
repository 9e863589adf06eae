#include "base/process/program.h"

#include "base/error.h"

#include <gio/gio.h>

#define LONGEST_COMPLAINT 300

GBytes *program_run(const char *const *arguments, const char *package, GBytes *input,
                    GError **error)
{
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new((input != NULL ? G_SUBPROCESS_FLAGS_STDIN_PIPE : 0) |
                                  G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE);
    /* We run one on each core, and threads of its own would only fight. */
    g_subprocess_launcher_setenv(launcher, "OMP_THREAD_LIMIT", "1", TRUE);
    g_autoptr(GSubprocess) process = g_subprocess_launcher_spawnv(launcher, arguments, NULL);
    if (process == NULL) {
        error_set(error, RECTO_ERROR_FAILED,
                  "%s is needed, but not installed; on Debian: apt install %s", arguments[0],
                  package);
        return NULL;
    }
    g_autoptr(GBytes) output = NULL;
    g_autoptr(GBytes) complaints = NULL;
    if (!g_subprocess_communicate(process, input, NULL, &output, &complaints, error))
        return NULL;
    if (g_subprocess_get_successful(process))
        return g_steal_pointer(&output);
    gsize length = 0;
    const char *said = g_bytes_get_data(complaints, &length);
    error_set(error, RECTO_ERROR_INVALID, "%s failed: %.*s", arguments[0],
              (int)MIN(length, LONGEST_COMPLAINT), length > 0 ? said : "");
    return NULL;
}
