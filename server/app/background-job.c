#include "server/app/background-job.h"

#include "base/log.h"

#include <gio/gio.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/resource.h>

#define LOW_PRIORITY 10
#define REST_AFTER_FAILURE G_TIME_SPAN_SECOND

struct Chore {
    void (*work)(Chore *chore, gpointer data);
    gpointer data;
    gint64 interval;
    GThread *thread;
    GAsyncQueue *calls;
    GCancellable *stop;
};

static gpointer repeat(gpointer data)
{
    Chore *chore = data;
    while (!g_cancellable_is_cancelled(chore->stop)) {
        chore->work(chore, chore->data);
        g_async_queue_timeout_pop(chore->calls, chore->interval);
        while (g_async_queue_try_pop(chore->calls) != NULL)
            continue;
    }
    return NULL;
}

Chore *chore_start(void (*work)(Chore *chore, gpointer data), gpointer data, gint64 microseconds)
{
    Chore *chore = g_new(Chore, 1);
    *chore = (Chore){work, data, microseconds, NULL, g_async_queue_new(), g_cancellable_new()};
    chore->thread = g_thread_new("chore", repeat, chore);
    return chore;
}

void chore_hasten(Chore *chore)
{
    g_async_queue_push(chore->calls, chore);
}

void chore_stop(Chore *chore)
{
    g_cancellable_cancel(chore->stop);
    chore_hasten(chore);
    g_thread_join(chore->thread);
    g_async_queue_unref(chore->calls);
    g_object_unref(chore->stop);
    g_free(chore);
}

static void prepare_child(gpointer data)
{
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    setpriority(PRIO_PROCESS, 0, LOW_PRIORITY);
}

gboolean chore_run(Chore *chore, const Settings *settings, const char *const *arguments)
{
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_SILENCE);
    g_subprocess_launcher_set_child_setup(launcher, prepare_child, NULL, NULL);
    /* Not as arguments, which anybody on the machine can read. */
    if (settings->catalog != NULL)
        g_subprocess_launcher_setenv(launcher, "RECTO_CATALOG", settings->catalog, TRUE);
    if (settings->files != NULL)
        g_subprocess_launcher_setenv(launcher, "RECTO_FILES", settings->files, TRUE);
    g_autoptr(GError) error = NULL;
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add_many(builder, "/proc/self/exe", "--data", settings->data_folder, NULL);
    g_strv_builder_addv(builder, (const char **)arguments);
    g_auto(GStrv) command = g_strv_builder_end(builder);
    g_autoptr(GSubprocess) process =
        g_subprocess_launcher_spawnv(launcher, (const char *const *)command, &error);
    if (process != NULL && g_subprocess_wait_check(process, chore->stop, &error))
        return TRUE;
    if (process != NULL && g_cancellable_is_cancelled(chore->stop)) {
        g_subprocess_force_exit(process);
        g_subprocess_wait(process, NULL, NULL);
    } else {
        log_error("recto %s: %s", arguments[0], error->message);
        g_usleep(REST_AFTER_FAILURE);
    }
    return FALSE;
}
