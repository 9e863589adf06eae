/* hold.h: a claim on one piece of work, among all processes that use the catalogue. It ends with
 * its process, so another can take over the work of one that has died. */
#pragma once

#include "catalog/catalog.h"

typedef struct Hold Hold;

/* A deposit's number is its serial. The others lie above any of those. */
#define HOLD_VISUAL_INDEX (G_GINT64_CONSTANT(1) << 40)
#define HOLD_MIRRORING (HOLD_VISUAL_INDEX + 1)

/* NULL if somebody has it. */
Hold *hold_try(Catalog *catalog, gint64 number);
Hold *hold_wait(Catalog *catalog, gint64 number, GError **error);
void hold_release(Hold *hold);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Hold, hold_release)
