#include "server/app/background-job.h"

#include "base/log.h"

#include <gio/gio.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/resource.h>

#define LOW_PRIORITY 10
#define REST_AFTER_FAILURE G_TIME_SPAN_SECOND

struct BackgroundJob {
    void (*work)(BackgroundJob *job, gpointer data);
    gpointer data;
    gint64 interval;
    GThread *thread;
    GAsyncQueue *calls;
    GCancellable *stop;
};

static gpointer repeat(gpointer data)
{
    BackgroundJob *job = data;
    while (!g_cancellable_is_cancelled(job->stop)) {
        job->work(job, job->data);
        g_async_queue_timeout_pop(job->calls, job->interval);
        while (g_async_queue_try_pop(job->calls) != NULL)
            continue;
    }
    return NULL;
}

BackgroundJob *background_job_start(void (*work)(BackgroundJob *job, gpointer data), gpointer data,
                                    gint64 microseconds)
{
    BackgroundJob *job = g_new(BackgroundJob, 1);
    *job =
        (BackgroundJob){work, data, microseconds, NULL, g_async_queue_new(), g_cancellable_new()};
    job->thread = g_thread_new("background-job", repeat, job);
    return job;
}

void background_job_wake(BackgroundJob *job)
{
    g_async_queue_push(job->calls, job);
}

void background_job_stop(BackgroundJob *job)
{
    g_cancellable_cancel(job->stop);
    background_job_wake(job);
    g_thread_join(job->thread);
    g_async_queue_unref(job->calls);
    g_object_unref(job->stop);
    g_free(job);
}

static void prepare_child(gpointer data)
{
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    setpriority(PRIO_PROCESS, 0, LOW_PRIORITY);
}

gboolean background_job_run(BackgroundJob *job, const Settings *settings,
                            const char *const *arguments)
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
    if (process != NULL && g_subprocess_wait_check(process, job->stop, &error))
        return TRUE;
    if (process != NULL && g_cancellable_is_cancelled(job->stop)) {
        g_subprocess_force_exit(process);
        g_subprocess_wait(process, NULL, NULL);
    } else {
        log_error("recto %s: %s", arguments[0], error->message);
        g_usleep(REST_AFTER_FAILURE);
    }
    return FALSE;
}
