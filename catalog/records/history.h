/* history.h: reading the revisions of lines. */
#pragma once
#include "catalog/records/pages.h"

typedef struct {
    gint64 serial;
    gint64 change; /* Shared by the revisions that were saved together. */
    char *author;
    gint64 time;
    char *record_id;
    int page;
    guint line;
    char *text_before, *text_after; /* NULL where there is no line. */
    Box box_before, box_after;      /* In the page's present pixels. */
    gboolean is_reverted;

    gboolean is_latest; /* Of a line that differs from the imported text. Only then: */
    gboolean is_added, has_own_box, is_placed;
} Revision;

/* Every member may be 0. A page needs a record, and a line a page. */
typedef struct {
    const char *record_id;
    int page;
    guint line;
    const char *author;
    gint64 change;
    gboolean only_latest;
    gboolean only_unplaced;
    gint64 before; /* A serial. */
    int limit;
} HistoryFilter;

/* Of Revision, the newest first. */
GPtrArray *history_list(Catalog *catalog, const HistoryFilter *filter, GError **error);

/* The latest revision of each line of @page that differs from the imported text. */
GPtrArray *history_list_corrections(Catalog *catalog, const Page *page, GError **error);
