/* unread.h: warnings about the files of a folder that its items did not use. */
#pragma once
#include "ingest/delivery/folder.h"
#include "ingest/plan/draft.h"

/* Stands between the planning of one folder and the sink. */
typedef struct {
    Delivery *delivery;
    const Folder *folder;
    DraftSink next;
    const char *counterpart; /* See survey_get_counterpart(). */

    Draft *first; /* Held back, since a folder's only item gets the warnings about the folder. */
    guint drafts;
    gboolean has_pages, has_bare_pages, has_failure;
} Unread;

DraftSink unread_sink(Unread *unread);
/* Once the folder is planned. If @is_spoken_for, what is left of it was left on purpose. */
void unread_finish(Unread *unread, gboolean is_spoken_for);
