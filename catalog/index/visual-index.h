/* visual-index.h: making the index by which pages are found by a picture. */
#pragma once

#include "catalog/catalog.h"

typedef struct {
    gint64 added, total; /* Pictures. */
    gint64 unreadable;   /* Each has been named in a warning. */
} VisualIndexing;

/* Brings it up to date, committing as it goes, so that a run which is cut off loses nothing. Waits
 * if another process is doing the same. */
gboolean visual_index_update(Catalog *catalog, VisualIndexing *outcome, GError **error);
