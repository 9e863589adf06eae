/* watchdog.h: a time limit on a decoder in another process, and what to say when one dies.
 *
 * Time in which the decoder only waits for a core does not count, so a busy machine fails no file.
 */
#pragma once
#include <glib.h>

typedef struct Watchdog Watchdog;

/* The time that the smallest picture is given, for this whole process. Call it before any other. */
void watchdog_set_base_seconds(guint seconds);

/* Called on another thread. Only the child's owner knows whether its pid is still its own. */
typedef void (*WatchdogKill)(gpointer child);

/* Kills @child once its time is up. @factor multiplies all the time that it is given. */
Watchdog *watchdog_start(GPid pid, guint factor, WatchdogKill kill_child, gpointer child);
/* Gives it the time for work of this size, in bytes or pixels, unless it has more already. */
void watchdog_allow(Watchdog *watchdog, gint64 size);
/* Frees it. Returns the seconds after which it killed the child, or 0 if it did not. */
guint watchdog_stop(Watchdog *watchdog);

/* Each sets @error for the decoder or program @who, and returns FALSE. */
gboolean watchdog_report_timeout(const char *who, guint seconds, GError **error);
/* That is the machine's fault and not the file's, so the code is RECTO_ERROR_FAILED. */
gboolean watchdog_report_memory(const char *who, gboolean was_killed, GError **error);
