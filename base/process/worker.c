#include "base/process/worker.h"

#include "base/error.h"
#include "base/file.h"
#include "base/process/watchdog.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#define DECODER "the decoder"
#define EXIT_OUT_OF_MEMORY 75

typedef struct {
    GPid pid;
    FILE *requests;
    FILE *answers;
} Process;

struct Workers {
    GAsyncQueue *idle;
};

static FILE *own_answers; /* Only in a worker. */

json_t *worker_pack_path(const char *path)
{
    g_autofree char *escaped = g_strescape(path, NULL);
    return json_string(escaped);
}

char *worker_unpack_path(const json_t *packed)
{
    return g_strcompress(json_is_string(packed) ? json_string_value(packed) : "");
}

static gboolean write_line(FILE *stream, const json_t *message)
{
    g_autofree char *text = jsonutil_to_text(message);
    return fprintf(stream, "%s\n", text) > 0 && fflush(stream) == 0;
}

static json_t *read_line(FILE *stream)
{
    char *line = NULL;
    size_t room = 0;
    json_t *message = getline(&line, &room, stream) > 0 ? json_loads(line, 0, NULL) : NULL;
    free(line);
    return message;
}

static Process *start_process(GError **error)
{
    /* Through /proc, so that the worker is this very build even after an upgrade. */
    const char *arguments[] = {"/proc/self/exe", "recto", "worker", NULL};
    GSpawnFlags flags =
        G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_FILE_AND_ARGV_ZERO | G_SPAWN_CLOEXEC_PIPES;
    GPid pid = 0;
    int requests = -1;
    int answers = -1;
    if (!g_spawn_async_with_pipes(NULL, (char **)arguments, NULL, flags, NULL, NULL, &pid,
                                  &requests, &answers, NULL, error))
        return NULL;

    Process *process = g_new0(Process, 1);
    *process = (Process){pid, fdopen(requests, "w"), fdopen(answers, "r")};
    return process;
}

/* Returns the wait status. */
static int end_process(Process *process)
{
    int status = 0;
    fclose(process->requests);
    fclose(process->answers);
    waitpid(process->pid, &status, 0);
    g_free(process);
    return status;
}

static void kill_process(gpointer process)
{
    kill(((Process *)process)->pid, SIGKILL);
}

/* An idle worker that is still alive, or else a new one. */
static Process *take_process(Workers *workers, GError **error)
{
    Process *process = NULL;
    while ((process = g_async_queue_try_pop(workers->idle)) != NULL) {
        siginfo_t ended = {0};
        waitid(P_PID, process->pid, &ended, WEXITED | WNOHANG | WNOWAIT);
        if (ended.si_pid == 0)
            return process;
        end_process(process);
    }
    return start_process(error);
}

Workers *workers_new(void)
{
    Workers *workers = g_new0(Workers, 1);
    workers->idle = g_async_queue_new();
    return workers;
}

static json_t *unpack_answer(const json_t *answer, GError **error)
{
    if (json_object_get(answer, "error") == NULL)
        return json_incref(json_object_get(answer, "result"));
    g_autofree char *message = worker_unpack_path(json_object_get(answer, "error"));
    error_set(error, (RectoError)jsonutil_get_integer(answer, "code"), "%s", message);
    return NULL;
}

/* Before its answer, a worker may tell how large the picture has turned out to be. */
static json_t *await_answer(const Process *process, Watchdog *watchdog)
{
    for (;;) {
        g_autoptr(json_t) message = read_line(process->answers);
        if (json_object_get(message, "pixels") == NULL)
            return g_steal_pointer(&message);
        watchdog_allow(watchdog, jsonutil_get_integer(message, "pixels"));
    }
}

/* @status is the wait status of a worker that gave no answer. */
static void report_death(int status, guint timeout, GError **error)
{
    int signal_number = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    if (timeout > 0)
        watchdog_report_timeout(DECODER, timeout, error);
    /* No file makes a process send itself these. The kernel sends the one when memory runs out,
     * and the daemons that step in before it the other. */
    else if (signal_number == SIGKILL || signal_number == SIGTERM)
        watchdog_report_memory(DECODER, TRUE, error);
    else if (WIFEXITED(status) && WEXITSTATUS(status) == EXIT_OUT_OF_MEMORY)
        watchdog_report_memory(DECODER, FALSE, error);
    else
        error_set(error, RECTO_ERROR_INVALID,
                  DECODER
                  " stopped on this file (%s); it is probably damaged, so copy or save it again",
                  signal_number != 0 ? g_strsignal(signal_number) : "it gave no answer");
}

json_t *workers_call(Workers *workers, const char *job, const char *path, json_t *arguments,
                     GError **error)
{
    g_autoptr(json_t) request =
        json_pack("{ss so so}", "job", job, "path", worker_pack_path(path), "arguments", arguments);
    Process *process = take_process(workers, error);
    if (process == NULL)
        return NULL;

    Watchdog *watchdog = watchdog_start(process->pid, 1, kill_process, process);
    watchdog_allow(watchdog, (gint64)file_size(path));
    g_autoptr(json_t) answer =
        write_line(process->requests, request) ? await_answer(process, watchdog) : NULL;
    guint timeout = watchdog_stop(watchdog);
    if (answer == NULL || timeout > 0) {
        report_death(end_process(process), timeout, error);
        g_prefix_error(error, "%s: ", path);
        return NULL;
    }
    g_async_queue_push(workers->idle, process);
    return unpack_answer(answer, error);
}

void workers_free(Workers *workers)
{
    Process *process = NULL;
    while ((process = g_async_queue_try_pop(workers->idle)) != NULL)
        end_process(process);
    g_async_queue_unref(workers->idle);
    g_free(workers);
}

static json_t *run_job(const WorkerJob *jobs, gsize count, const json_t *request, GError **error)
{
    g_autofree char *path = worker_unpack_path(json_object_get(request, "path"));
    for (gsize i = 0; i < count; i++) {
        if (g_strcmp0(jobs[i].name, jsonutil_get_string(request, "job")) == 0)
            return jobs[i].run(path, json_object_get(request, "arguments"), error);
    }
    error_set(error, RECTO_ERROR_FAILED, "the worker has no such job");
    return NULL;
}

static json_t *answer_request(const WorkerJob *jobs, gsize count, const json_t *request)
{
    g_autoptr(GError) error = NULL;
    json_t *result = run_job(jobs, count, request, &error);
    if (result != NULL)
        return json_pack("{so}", "result", result);
    int code = error->domain == RECTO_ERROR ? error->code : RECTO_ERROR_FAILED;
    return json_pack("{so si}", "error", worker_pack_path(error->message), "code", code);
}

void worker_expect_pixels(gint64 pixels)
{
    g_autoptr(json_t) message = json_pack("{sI}", "pixels", (json_int_t)pixels);
    if (own_answers != NULL)
        write_line(own_answers, message);
}

/* GLib would abort when an allocation fails, which looks like a crash on a damaged file. */
static void on_fatal_message(const char *domain, GLogLevelFlags level, const char *text,
                             gpointer data)
{
    if (strstr(text, "failed to allocate") != NULL)
        _exit(EXIT_OUT_OF_MEMORY);
    g_log_default_handler(domain, level, text, data);
}

void worker_serve(const WorkerJob *jobs, gsize count)
{
    /* A library that prints must not get into the answers. */
    g_autoptr(FILE) answers = fdopen(fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0), "w");
    dup2(STDERR_FILENO, STDOUT_FILENO);
    own_answers = answers;
    prctl(PR_SET_NAME, "recto-worker");
    g_log_set_handler("GLib", G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL, on_fatal_message, NULL);

    for (;;) {
        g_autoptr(json_t) request = read_line(stdin);
        if (request == NULL)
            return;
        g_autoptr(json_t) answer = answer_request(jobs, count, request);
        if (!write_line(answers, answer))
            return;
    }
}
