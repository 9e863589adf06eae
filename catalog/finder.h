/* finder.h: searching the catalogue. Call these within a snapshot. */
#pragma once
#include "catalog/catalog.h"
#include "catalog/record.h"
#include "search/facets.h"
#include "search/query.h"
#include "search/thesaurus.h"

/* Only `text` is needed. Everything is borrowed. */
typedef struct {
    const char *text;
    const char *stem; /* A language. */
    const Thesaurus *thesaurus;

    const Record *scope; /* It, and all that is in it. */
    GPtrArray *filters;  /* Of ValueTest. */
    gboolean needs_text; /* Leaves out the records that have only a description. */

    const char *sort; /* A field; NULL for the best first. */
    gboolean is_descending;
    const char *group; /* A field, for each value of which only the first hit is given. */
    guint start, rows;

    GPtrArray *facets; /* Names of fields. */
    guint facet_limit;
} Search;

typedef struct {
    Record *record;
    int page; /* 0 unless the hit is one page of the record. */
    float score;
    char *group;
    guint group_size;
} Hit;

typedef struct {
    Query *query;
    guint total;
    guint group_count; /* Without grouping, the total. */
    GArray *hits;
    GPtrArray *facets;      /* For each that was asked for, a GArray of Count. */
    gint64 started, ranked; /* When the query was read, and when the hits were in order. */
    gint64 deadline;        /* For whatever more is done for this search. */
} Found;

/* The query alone, as the search would read it. */
Query *finder_parse(Catalog *catalog, const Search *search, GError **error);

Found *finder_search(Catalog *catalog, const Search *search, GError **error);
void found_free(Found *found);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Found, found_free)

/* Of Count: the commonest words in the text of @scope, which may be NULL, that begin with the term
 * @start. */
GArray *finder_complete(Catalog *catalog, const Record *scope, const char *start, guint limit,
                        GError **error);
