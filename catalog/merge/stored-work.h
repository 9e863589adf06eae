/* stored-work.h: what the catalogue has under an item's id, withdrawn or not. Private to the
 * catalogue. */
#pragma once
#include "catalog/records/pages.h"
#include "catalog/records/withdrawal.h"

typedef struct {
    Page *page;
    char *text_digest; /* NULL if no text was imported. */
    int position;
    gboolean is_withdrawn;
    gboolean is_recognised;
    GPtrArray *former; /* The images and the digests of the texts that it has had before. */
    const char *first_image, *first_text; /* Among those; NULL if it was never replaced. */
    gboolean has_corrections;    /* On its present text. Known only if it has @former ones. */
    gboolean has_been_looked_at; /* So the page has its thumbprint, if one can be made. */
    GArray *shingles;            /* See stored_work_shingles(). */
} StoredPage;

typedef struct {
    Record *record; /* As records_load_as_stored() gives it. If it is NULL, there are no pages. */
    Withdrawal withdrawal;
    Access access;
    char *source;
    GPtrArray *former_sources; /* The other places from which it has come whole. */
    char *identity;
    gboolean is_implied;
    gboolean is_described;
    gboolean lists_pages;
    int last_page;

    GPtrArray *pages; /* Of StoredPage: the live ones in their order, then the withdrawn ones. */
    guint live_count;
    gboolean has_text; /* On any live page. */
} StoredWork;

StoredWork *stored_work_load(Transaction *transaction, const char *id);
void stored_work_free(StoredWork *work);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(StoredWork, stored_work_free)

/* Those of its imported text, or else of what readers have typed (see resemblance.h). The text is
 * read when they are first asked for. */
const GArray *stored_work_shingles(Transaction *transaction, StoredPage *stored);
