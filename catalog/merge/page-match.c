#include "catalog/merge/page-match.h"

#include "annotations/packed-text.h"
#include "annotations/resemblance.h"
#include "catalog/merge/page-search.h"
#include "catalog/store/image-key.h"

/* Two short pages of different works can well share fewer. */
#define FEWEST_FOR_A_FIRM_MATCH 4

/* What two pages must have in common. */
enum {
    SAME_TEXT = 1 << 0,
    SAME_IMAGE = 1 << 1,
    SAME_NAME = 1 << 2,
    FORMERLY = 1 << 3,    /* The stored page once had that text, or that image. */
    NO_CONFLICT = 1 << 4, /* And their texts must not read differently. */
    LIVE_ONLY = 1 << 5,
    AT_FIRST = 1 << 6, /* It began with that text, or that image; see list_displaced(). */
};

static const GArray *shingles_of(DeliveredPage *delivered)
{
    if (delivered->shingles != NULL)
        return delivered->shingles;
    g_autoptr(PageText) text = delivered_page_has_text(delivered)
                                   ? packed_text_read(delivered->page->packed_text, NULL)
                                   : page_text_new();
    delivered->shingles = resemblance_shingles(text);
    return delivered->shingles;
}

static gboolean reads_differently(const Merge *merge, DeliveredPage *delivered, StoredPage *stored)
{
    if (!delivered_page_has_text(delivered) || stored->text_digest == NULL ||
        g_str_equal(delivered->text_digest.hex, stored->text_digest))
        return FALSE;
    const GArray *new = shingles_of(delivered);
    const GArray *old = stored_work_shingles(merge->transaction, stored);
    guint shared = resemblance_count_shared(new, old);
    return new->len > 0 && old->len > 0 && !resemblance_is_enough(shared, new, old) &&
           !resemblance_is_of_few_words(shared, new, old);
}

gboolean page_match_has_same_words(const Merge *merge, DeliveredPage *delivered)
{
    const GArray *new = shingles_of(delivered);
    const GArray *old = stored_work_shingles(merge->transaction, delivered->stored);
    guint shared = resemblance_count_shared(new, old);
    return shared == new->len &&shared == old->len;
}

static gboolean is_free(const Merge *merge, const StoredPage *stored)
{
    return !g_hash_table_contains(merge->matched, stored);
}

static gboolean is_any_left(const Merge *merge)
{
    return g_hash_table_size(merge->matched) < MIN(merge->page_count, merge->stored->pages->len);
}

static void join(Merge *merge, DeliveredPage *delivered, StoredPage *stored, MatchBasis basis)
{
    delivered->stored = stored;
    delivered->basis = basis;
    g_hash_table_insert(merge->matched, stored, delivered);
}

/* NULL if the page lacks one of the things that are to be the same. */
static char *make_key(guint rule, const Page *page, const char *text_digest)
{
    const char *text = rule & SAME_TEXT ? text_digest : "";
    g_autofree char *image = image_key_unversioned(rule & SAME_IMAGE ? page->image : "");
    const char *name = rule & SAME_NAME ? page->source_name : "";
    return text != NULL && image != NULL && name != NULL ? g_strconcat(text, image, name, NULL)
                                                         : NULL;
}

/* Takes over @key, which may be NULL. */
static void add_waiting(GHashTable *waiting, char *key, StoredPage *stored)
{
    g_autofree char *owned = key;
    if (key == NULL)
        return;
    if (!g_hash_table_contains(waiting, key))
        g_hash_table_insert(waiting, g_strdup(key), g_queue_new());
    g_queue_push_tail(g_hash_table_lookup(waiting, key), stored);
}

/* From a key to a GQueue of the stored pages that have it. */
static GHashTable *new_waiting(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_queue_free);
}

static GHashTable *list_waiting(const Merge *merge, guint rule)
{
    GHashTable *waiting = new_waiting();
    for (guint i = 0; i < merge->stored->pages->len; i++) {
        StoredPage *stored = merge->stored->pages->pdata[i];
        if (!is_free(merge, stored) || (stored->is_withdrawn && (rule & LIVE_ONLY)))
            continue;
        if (!(rule & FORMERLY))
            add_waiting(waiting, make_key(rule, stored->page, stored->text_digest), stored);
        for (guint j = 0; (rule & FORMERLY) && j < stored->former->len; j++)
            add_waiting(waiting, image_key_unversioned(stored->former->pdata[j]), stored);
    }
    return waiting;
}

/* When one leaf has taken another's page by its name, and then both are delivered, the page goes
 * back to the leaf that it began with, unless readers have corrected the newcomer. */
static GHashTable *list_displaced(const Merge *merge, guint rule)
{
    GHashTable *waiting = new_waiting();
    const GPtrArray *pages = merge->stored->pages;
    for (guint i = 0; i < pages->len; i++) {
        StoredPage *stored = pages->pdata[i];
        if (!stored->has_corrections)
            add_waiting(waiting,
                        rule & SAME_TEXT ? g_strdup(stored->first_text)
                                         : image_key_unversioned(stored->first_image),
                        stored);
    }
    for (guint i = 0; i < pages->len && g_hash_table_size(waiting) > 0; i++) {
        const StoredPage *stored = pages->pdata[i];
        g_autofree char *present = make_key(rule, stored->page, stored->text_digest);
        if (present != NULL)
            g_hash_table_remove(waiting, present);
    }
    return waiting;
}

/* Pages that share a key, as blank leaves do, are paired in their order. */
static void match_by_key(Merge *merge, guint rule)
{
    if (!is_any_left(merge))
        return;
    g_autoptr(GHashTable) waiting =
        rule & AT_FIRST ? list_displaced(merge, rule) : list_waiting(merge, rule);
    for (guint i = 0; i < merge->page_count && g_hash_table_size(waiting) > 0; i++) {
        DeliveredPage *delivered = &merge->pages[i];
        const char *digest = delivered_page_has_text(delivered) ? delivered->text_digest.hex : NULL;
        g_autofree char *key =
            delivered->stored == NULL ? make_key(rule, delivered->page, digest) : NULL;
        GQueue *candidates = key != NULL ? g_hash_table_lookup(waiting, key) : NULL;
        while (candidates != NULL && !is_free(merge, g_queue_peek_head(candidates)))
            g_queue_pop_head(candidates);
        StoredPage *stored = candidates != NULL ? g_queue_peek_head(candidates) : NULL;
        if (stored != NULL &&
            !((rule & NO_CONFLICT) && reads_differently(merge, delivered, stored)))
            join(merge, delivered, stored,
                 rule & (SAME_TEXT | SAME_IMAGE) ? MATCH_CONTENT : MATCH_NAME);
    }
}

static void match_by_resemblance(Merge *merge)
{
    g_autoptr(GArray) postings = NULL;
    for (guint i = 0; i < merge->page_count && is_any_left(merge); i++) {
        DeliveredPage *delivered = &merge->pages[i];
        if (delivered->stored != NULL || !delivered_page_has_text(delivered))
            continue;
        if (postings == NULL)
            postings = page_search_index_text(merge);
        const GArray *new = shingles_of(delivered);
        StoredPage *stored = page_search_by_text(merge, postings, new);
        if (stored == NULL || !is_free(merge, stored))
            continue;
        guint shared = resemblance_count_shared(new, stored->shingles);
        if (!resemblance_is_enough(shared, new, stored->shingles))
            continue;
        join(merge, delivered, stored, MATCH_CONTENT);
        delivered->is_faint_match =
            shared < FEWEST_FOR_A_FIRM_MATCH && !page_match_has_same_words(merge, delivered);
    }
}

static void match_by_picture(Merge *merge)
{
    for (guint i = 0; i < merge->page_count && is_any_left(merge); i++) {
        DeliveredPage *delivered = &merge->pages[i];
        gboolean is_sought = delivered->stored == NULL && delivered->page->thumbprint != NULL;
        StoredPage *stored = is_sought ? page_search_by_picture(merge, delivered->page) : NULL;
        if (stored != NULL && !reads_differently(merge, delivered, stored))
            join(merge, delivered, stored, MATCH_CONTENT);
    }
}

/* As 0003 and 0104 are: a patch with such names adds pages, however many it has. */
static gboolean are_numbered_alike(const char *a, const char *b)
{
    if (a == NULL || b == NULL || strpbrk(a, G_CSET_DIGITS) == NULL)
        return FALSE;
    g_autofree char *first = g_strdelimit(g_strdup(a), G_CSET_DIGITS, '0');
    g_autofree char *second = g_strdelimit(g_strdup(b), G_CSET_DIGITS, '0');
    return g_str_equal(first, second);
}

/* A page with a new picture under a new name, exactly where an old one went, replaces that. */
static void match_by_position(Merge *merge)
{
    for (guint i = 0; merge->page_count == merge->stored->live_count && i < merge->page_count;
         i++) {
        DeliveredPage *delivered = &merge->pages[i];
        StoredPage *stored = merge->stored->pages->pdata[i];
        gboolean goes_on = !merge->is_complete && are_numbered_alike(delivered->page->source_name,
                                                                     stored->page->source_name);
        /* The old OCR of a scan may be so poor that the new is nothing like it. */
        gboolean is_only_ocr = delivered->page->image == NULL && stored->page->image != NULL;
        if (delivered->stored == NULL && is_free(merge, stored) && !goes_on &&
            (is_only_ocr || !reads_differently(merge, delivered, stored)))
            join(merge, delivered, stored, MATCH_POSITION);
    }
}

static void compare_texts(const Merge *merge, DeliveredPage *delivered)
{
    delivered->reads_differently = reads_differently(merge, delivered, delivered->stored);
    if (!delivered_page_has_text(delivered))
        return;
    const GArray *new = shingles_of(delivered);
    const GArray *old = stored_work_shingles(merge->transaction, delivered->stored);
    delivered->is_faint_match =
        resemblance_is_of_few_words(resemblance_count_shared(new, old), new, old);
}

void page_match_all(Merge *merge)
{
    match_by_key(merge, SAME_TEXT | AT_FIRST);
    match_by_key(merge, SAME_TEXT | SAME_IMAGE | SAME_NAME);
    match_by_key(merge, SAME_TEXT | SAME_IMAGE);
    match_by_key(merge, SAME_TEXT | SAME_NAME);
    match_by_key(merge, SAME_TEXT);
    match_by_key(merge, SAME_IMAGE | AT_FIRST | NO_CONFLICT);
    match_by_key(merge, SAME_IMAGE | SAME_NAME | NO_CONFLICT);
    match_by_key(merge, SAME_IMAGE | NO_CONFLICT);
    match_by_key(merge, SAME_TEXT | FORMERLY);
    match_by_resemblance(merge);

    match_by_key(merge, SAME_IMAGE | SAME_NAME);
    match_by_key(merge, SAME_IMAGE);
    match_by_key(merge, SAME_IMAGE | FORMERLY);
    match_by_picture(merge);

    match_by_key(merge, SAME_NAME | LIVE_ONLY);
    match_by_key(merge, SAME_NAME | NO_CONFLICT);
    match_by_position(merge);

    for (guint i = 0; i < merge->page_count; i++) {
        DeliveredPage *delivered = &merge->pages[i];
        if (delivered->basis == MATCH_NAME || delivered->basis == MATCH_POSITION)
            compare_texts(merge, delivered);
    }
}
