#include "base/process/program.h"

#include "base/error.h"
#include "base/process/watchdog.h"

#include <gio/gio.h>
#include <signal.h>

#define LONGEST_COMPLAINT 300

static GSubprocess *start(const Program *program, GError **error)
{
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new((program->input != NULL ? G_SUBPROCESS_FLAGS_STDIN_PIPE : 0) |
                                  G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE);
    /* We run one on each core, and threads of its own would only fight. */
    g_subprocess_launcher_setenv(launcher, "OMP_THREAD_LIMIT", "1", TRUE);
    GSubprocess *process = g_subprocess_launcher_spawnv(launcher, program->arguments, NULL);
    if (process == NULL)
        error_set(error, RECTO_ERROR_FAILED,
                  "%s is needed, but not installed; on Debian: apt install %s",
                  program->arguments[0], program->package);
    return process;
}

/* 0 if it has ended already. */
static GPid find_pid(GSubprocess *process)
{
    const char *identifier = g_subprocess_get_identifier(process);
    return identifier != NULL ? (GPid)g_ascii_strtoll(identifier, NULL, 10) : 0;
}

static void report_failure(const char *name, GSubprocess *process, GBytes *complaints,
                           GError **error)
{
    gsize length = 0;
    const char *said = g_bytes_get_data(complaints, &length);
    if (g_subprocess_get_if_signaled(process) && g_subprocess_get_term_sig(process) == SIGKILL)
        watchdog_report_memory(name, TRUE, error);
    else
        error_set(error, RECTO_ERROR_INVALID, "%s failed: %.*s", name,
                  (int)MIN(length, LONGEST_COMPLAINT), length > 0 ? said : "");
}

GBytes *program_run(const Program *program, GError **error)
{
    g_autoptr(GSubprocess) process = start(program, error);
    if (process == NULL)
        return NULL;
    Watchdog *watchdog = watchdog_start(find_pid(process), program->time_factor,
                                        (WatchdogKill)g_subprocess_force_exit, process);
    watchdog_allow(watchdog, program->size);

    g_autoptr(GBytes) output = NULL;
    g_autoptr(GBytes) complaints = NULL;
    g_autoptr(GError) problem = NULL;
    g_subprocess_communicate(process, program->input, NULL, &output, &complaints, &problem);
    guint timeout = watchdog_stop(watchdog);
    if (timeout > 0)
        watchdog_report_timeout(program->arguments[0], timeout, error);
    else if (problem != NULL)
        g_propagate_error(error, g_steal_pointer(&problem));
    else if (g_subprocess_get_successful(process))
        return g_steal_pointer(&output);
    else
        report_failure(program->arguments[0], process, complaints, error);
    return NULL;
}
