/* removed.h: listing what has been withdrawn, and can still be restored or purged. */
#pragma once
#include "catalog/catalog.h"
#include "catalog/records/record.h"

typedef struct {
    char *id;
    gint64 serial;           /* The record's. */
    int page;                /* The number of one of its pages; 0 for the record itself. */
    gint64 time;             /* Unix time. */
    gboolean is_with_parent; /* It comes back when its parent is restored. */
} Removed;

/* Of Removed, by id and page: those that are @id or below it, or all if @id is NULL. Fails if there
 * is no such record. */
GPtrArray *removed_list(Catalog *catalog, const char *id, GError **error);

/* As records_load() would give it, were it not withdrawn. NULL if there is none. */
Record *removed_load_record(Catalog *catalog, const char *id);

/* Fails, saying which, if @id is unknown or has been purged. */
gboolean removed_check_exists(Catalog *catalog, const char *id, GError **error);
