/* hold.h: a claim on one piece of work, among all processes that use the catalogue. It ends with
 * its process, so another can take over the work of one that has died. */
#pragma once

#include "catalog/catalog.h"

typedef struct Hold Hold;

/* NULL if somebody has it. */
Hold *hold_try(Catalog *catalog, gint64 number);
void hold_release(Hold *hold);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Hold, hold_release)
