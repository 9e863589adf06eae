/* merge.h: one item on its way into the catalogue, beside what is stored under its id. The steps of
 * item-writer.c share it. Private to the catalogue. */
#pragma once
#include "base/digest.h"
#include "catalog/catalog-private.h"
#include "catalog/merge/item.h"
#include "catalog/merge/stored-work.h"

typedef enum {
    MATCH_NONE,
    MATCH_CONTENT, /* By its image or its text. */
    MATCH_NAME,
    MATCH_POSITION,
} MatchBasis;

/* A page of the delivery. */
typedef struct {
    Page *page;
    Sha256 text_digest; /* Empty if it has no text. */
    GArray *shingles;   /* NULL until they are needed. */

    /* From page-match.c. */
    StoredPage *stored; /* The page that it is; NULL for a new one. */
    MatchBasis basis;
    gboolean is_faint_match;    /* It rests on a few words. */
    gboolean reads_differently; /* Both have text, and the two are not alike. */

    /* From page-writer.c. */
    int number;
    int width, height;          /* Those that it will have. */
    gboolean uses_text;         /* If not, the stored text stays. */
    gboolean is_text_as_stored; /* For a borrowed text. */
    GHashTable *line_ids;   /* From the source's to the stored ones; NULL if they are the same. */
    gboolean has_new_lines; /* Its text, or the size that that is measured on, has changed. */
    gboolean has_changed;
} DeliveredPage;

typedef struct {
    Transaction *transaction;
    Item *item;
    StoredWork *stored;
    DeliveredPage *pages; /* One for each of the item's. */
    guint page_count;
    GHashTable *matched; /* From each StoredPage to its DeliveredPage. */

    gboolean is_same_place;         /* It comes from where the stored work came from. */
    gboolean is_complete;           /* So pages that it lacks are withdrawn. */
    gboolean is_known_only_by_name; /* From same-work.c. */

    /* From page-writer.c: what is kept because the delivery lacks it. */
    gboolean keeps_pages, keeps_images, keeps_text;
    guint final_page_count;
} Merge;

static inline gboolean merge_keeps_content(const Merge *merge)
{
    return merge->keeps_pages || merge->keeps_images || merge->keeps_text;
}

static inline gboolean merge_withdraws(const Merge *merge, const StoredPage *stored)
{
    return merge->is_complete && !stored->is_withdrawn &&
           !g_hash_table_contains(merge->matched, stored);
}

static inline void merge_count(const Merge *merge, Change change, guint count)
{
    merge->item->changes.counts[change] += count;
}

/* Whether it has words of its own, by which it can be recognised. */
static inline gboolean delivered_page_has_text(const DeliveredPage *delivered)
{
    return delivered->page->packed_text != NULL && delivered->page->text_origin != TEXT_BORROWED;
}
