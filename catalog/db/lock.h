/* lock.h: a claim on one piece of work, among all processes that use the catalogue. It ends with
 * its process, so another can take over the work of one that has died. */
#pragma once

#include <glib.h>

typedef struct Hold Hold;

typedef enum {
    HOLD_IF_FREE,
    HOLD_ALONE,  /* Waits for it. */
    HOLD_SHARED, /* Waits only for somebody who has it alone. */
} HoldMode;

/* A deposit's number is its serial. The others lie above any of those. */
#define HOLD_VISUAL_INDEX (G_GINT64_CONSTANT(1) << 40)
#define HOLD_MIRRORING (HOLD_VISUAL_INDEX + 1)
#define HOLD_FILES (HOLD_VISUAL_INDEX + 2)
#define HOLD_FIRST_IMAGE (G_GINT64_CONSTANT(1) << 60) /* Plus 56 bits of its checksum. */

/* FALSE once it has been lost, as when the database has restarted. */
gboolean hold_is_kept(Hold *hold);
void hold_release(Hold *hold);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Hold, hold_release)
