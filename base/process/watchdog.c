#include "base/process/watchdog.h"

#include "base/error.h"
#include "base/limits.h"

#define TICK (G_TIME_SPAN_SECOND / 4)
#define NANOSECONDS_A_MICROSECOND 1000

struct Watchdog {
    GPid pid;
    guint factor;
    WatchdogKill kill_child;
    gpointer child;
    GThread *thread;

    GMutex lock; /* Over the rest. */
    GCond stopped;
    gboolean is_stopped;
    guint seconds;
    gboolean has_killed;
};

static guint base_seconds = LIMIT_DECODER_SECONDS;

void watchdog_set_base_seconds(guint seconds)
{
    base_seconds = seconds;
}

/* How long the process has waited for a core in all its life; 0 where the kernel does not tell. */
static GTimeSpan time_queued(GPid pid)
{
    g_autofree char *path = g_strdup_printf("/proc/%d/schedstat", pid);
    g_autofree char *numbers = NULL;
    if (!g_file_get_contents(path, &numbers, NULL, NULL))
        return 0;
    const char *second = strchr(numbers, ' ');
    return second != NULL ? g_ascii_strtoll(second, NULL, 10) / NANOSECONDS_A_MICROSECOND : 0;
}

/* FALSE if it was stopped meanwhile. */
static gboolean wait_a_tick(Watchdog *watchdog)
{
    gint64 deadline = g_get_monotonic_time() + TICK;
    while (!watchdog->is_stopped) {
        if (!g_cond_wait_until(&watchdog->stopped, &watchdog->lock, deadline))
            break;
    }
    return !watchdog->is_stopped;
}

/* It counts ticks rather than reading the clock, so that an import may be suspended and go on. */
static gpointer watch(gpointer data)
{
    Watchdog *watchdog = data;
    GTimeSpan queued_before = time_queued(watchdog->pid);
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&watchdog->lock);
    for (GTimeSpan passed = TICK; wait_a_tick(watchdog); passed += TICK) {
        GTimeSpan queued = time_queued(watchdog->pid) - queued_before;
        if (passed - MAX(queued, 0) >= watchdog->seconds * G_TIME_SPAN_SECOND) {
            watchdog->has_killed = TRUE;
            watchdog->kill_child(watchdog->child);
            break;
        }
    }
    return NULL;
}

Watchdog *watchdog_start(GPid pid, guint factor, WatchdogKill kill_child, gpointer child)
{
    Watchdog *watchdog = g_new0(Watchdog, 1);
    watchdog->pid = pid;
    watchdog->factor = factor;
    watchdog->kill_child = kill_child;
    watchdog->child = child;
    g_mutex_init(&watchdog->lock);
    g_cond_init(&watchdog->stopped);
    watchdog_allow(watchdog, 0);
    /* A machine that has no room for one more thread goes without the limit. */
    watchdog->thread = g_thread_try_new("watchdog", watch, watchdog, NULL);
    return watchdog;
}

void watchdog_allow(Watchdog *watchdog, gint64 size)
{
    double seconds =
        (double)base_seconds * watchdog->factor * (1 + (double)size / LIMIT_DECODER_STEP);
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&watchdog->lock);
    watchdog->seconds = MAX(watchdog->seconds, (guint)CLAMP(seconds, 1, G_MAXINT));
}

guint watchdog_stop(Watchdog *watchdog)
{
    g_mutex_lock(&watchdog->lock);
    watchdog->is_stopped = TRUE;
    g_cond_signal(&watchdog->stopped);
    g_mutex_unlock(&watchdog->lock);
    if (watchdog->thread != NULL)
        g_thread_join(watchdog->thread);

    guint seconds = watchdog->has_killed ? watchdog->seconds : 0;
    g_mutex_clear(&watchdog->lock);
    g_cond_clear(&watchdog->stopped);
    g_free(watchdog);
    return seconds;
}

gboolean watchdog_report_timeout(const char *who, guint seconds, GError **error)
{
    return error_set(error, RECTO_ERROR_INVALID,
                     "%s was still at work on this file after the time limit of %u s; save the "
                     "file again, or raise decoder-timeout if the machine or its disk is slow",
                     who, seconds);
}

gboolean watchdog_report_memory(const char *who, gboolean was_killed, GError **error)
{
    return error_set(error, RECTO_ERROR_FAILED,
                     "%s stopped on this file because it %s memory; the file may well be sound, so "
                     "try again with more memory free",
                     who, was_killed ? "was killed, most likely for want of" : "ran out of");
}
