/* records.h: reading records. Each comes with its ancestors, and with `fields` worked out. */
#pragma once
#include "catalog/catalog.h"
#include "catalog/records/record.h"

/* RECTO_ERROR_NOT_FOUND for an unknown @id, RECTO_ERROR_GONE for a withdrawn one. */
Record *records_load(Catalog *catalog, const char *id, GError **error);

/* The same, reusing the ancestors of @near, which may be NULL, where they are shared. */
Record *records_load_near(Catalog *catalog, const char *id, Record *near, GError **error);

/* For writers: the record by itself, even if it is withdrawn or private, without `fields`, and with
 * its withdrawn pages. NULL if there is none, or it has been purged. */
Record *records_load_as_stored(Catalog *catalog, const char *id);
/* Where that record was imported from, or NULL. */
char *records_find_source(Catalog *catalog, const char *id);

#define ANY_YEAR 2147483647 /* In digits, since SQL has it too. */

/* Some of the children of a record, in their order. */
typedef struct {
    Record *parent; /* NULL for the records at the top. */
    gboolean parts; /* Its articles, rather than the members of it as a collection. */
    int year;       /* 0 for the undated ones, or ANY_YEAR. */
    gint64 offset;
    gint64 limit; /* 0 for all. */
} Children;

/* Of Record. */
GPtrArray *records_list(Catalog *catalog, Children children, GError **error);
/* Ignores offset and limit. -1 on failure. */
gint64 records_count(Catalog *catalog, Children children, GError **error);

/* The ids of at most @limit children of @parent, parts and members alike. */
GPtrArray *records_list_child_ids(Catalog *catalog, const Record *parent, int limit,
                                  GError **error);

typedef struct {
    int year; /* 0 stands for the undated members, and comes last. */
    gint64 count;
} YearCount;

/* Of YearCount: the members of @parent by year. */
GArray *records_count_by_year(Catalog *catalog, const Record *parent, GError **error);

/* The id of the sibling before or after @record; NULL if there is none or they have no order. */
char *records_find_sibling(Catalog *catalog, const Record *record, gboolean next);

/* Calls @visit for @id and everything below it, or for everything if @id is NULL, each parent
 * before its children. Only a few records are in memory at once. FALSE from @visit stops it. */
typedef gboolean (*RecordVisitor)(Record *record, gpointer data, GError **error);
gboolean records_walk(Catalog *catalog, const char *id, RecordVisitor visit, gpointer data,
                      GError **error);

/* The values that fill what no record above gives. */
Fields *records_load_defaults(Catalog *catalog);
