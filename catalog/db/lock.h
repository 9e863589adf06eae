/* lock.h: a lock on one piece of work, among all processes that use the catalogue. It ends with
 * its process, so another can take over the work of one that has died. db.c has the functions, and
 * each driver its own kind of lock. */
#pragma once

#include <glib.h>

typedef struct Lock Lock;

typedef enum {
    LOCK_TRY_EXCLUSIVE,
    LOCK_EXCLUSIVE, /* Waits for it. */
    LOCK_SHARED,    /* Waits only for an exclusive one. */
} LockMode;

/* A deposit's number is its serial. The others lie above any of those. */
#define LOCK_VISUAL_INDEX (G_GINT64_CONSTANT(1) << 40)
#define LOCK_MIRRORING (LOCK_VISUAL_INDEX + 1)
#define LOCK_FILES (LOCK_VISUAL_INDEX + 2)
#define LOCK_FIRST_IMAGE (G_GINT64_CONSTANT(1) << 60) /* Plus 56 bits of its checksum. */

/* FALSE once it has been lost, as when the database has restarted. */
gboolean lock_is_held(Lock *lock);
void lock_release(Lock *lock);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lock, lock_release)
