#include "catalog/merge/page-search.h"

/* A shingle on more stored pages than this, as a running head's are, points to none of them. */
#define MOST_PAGES_A_SHINGLE 2

/* A shingle of a stored page. */
typedef struct {
    guint32 shingle;
    guint32 page; /* Its index. */
} Posting;

static int compare_postings(gconstpointer a, gconstpointer b)
{
    guint32 first = ((const Posting *)a)->shingle;
    guint32 second = ((const Posting *)b)->shingle;
    return (first > second) - (first < second);
}

/* By shingle. Matched pages are in it too, as they show which shingles are common. */
GArray *page_search_index_text(const Merge *merge)
{
    GArray *postings = g_array_new(FALSE, FALSE, sizeof(Posting));
    for (guint i = 0; i < merge->stored->pages->len; i++) {
        const GArray *shingles =
            stored_work_shingles(merge->transaction, merge->stored->pages->pdata[i]);
        for (guint j = 0; j < shingles->len; j++) {
            Posting posting = {g_array_index(shingles, guint32, j), i};
            g_array_append_val(postings, posting);
        }
    }
    g_array_sort(postings, compare_postings);
    return postings;
}

/* For each stored page, how many of @shingles it has that few others have. */
static guint *count_votes(const GArray *postings, const GArray *shingles, guint page_count)
{
    guint *votes = g_new0(guint, page_count);
    for (guint i = 0; i < shingles->len; i++) {
        Posting wanted = {g_array_index(shingles, guint32, i), 0};
        guint first = 0;
        if (!g_array_binary_search((GArray *)postings, &wanted, compare_postings, &first))
            continue;
        guint end = first + 1;
        const Posting *all = (const Posting *)postings->data;
        while (first > 0 && all[first - 1].shingle == wanted.shingle &&
               end - first <= MOST_PAGES_A_SHINGLE)
            first--;
        while (end < postings->len && all[end].shingle == wanted.shingle &&
               end - first <= MOST_PAGES_A_SHINGLE)
            end++;
        for (guint j = first; end - first <= MOST_PAGES_A_SHINGLE && j < end; j++)
            votes[all[j].page]++;
    }
    return votes;
}

StoredPage *page_search_by_text(const Merge *merge, const GArray *postings, const GArray *shingles)
{
    const GPtrArray *pages = merge->stored->pages;
    g_autofree guint *votes = count_votes(postings, shingles, pages->len);
    guint best = 0;
    guint second_most = 0;
    for (guint i = 1; i < pages->len; i++) {
        second_most = MAX(second_most, MIN(votes[i], votes[best]));
        best = votes[i] > votes[best] ? i : best;
    }
    return votes[best] > 0 && votes[best] >= 2 * second_most ? pages->pdata[best] : NULL;
}

static const Thumbprint *thumbprint_of(const Merge *merge, StoredPage *stored)
{
    Page *page = stored->page;
    if (stored->has_been_looked_at || page->image == NULL)
        return page->thumbprint;
    stored->has_been_looked_at = TRUE;
    /* Importing again is the cure for a damaged image, so that must not stop it. */
    ByteSource *source = store_open(catalog_store(merge->transaction->catalog), page->image, NULL);
    g_autoptr(Pyramid) pyramid = source != NULL ? pyramid_open(source, NULL) : NULL;
    page->thumbprint = pyramid != NULL ? thumbprint_new(pyramid) : NULL;
    return page->thumbprint;
}

StoredPage *page_search_by_picture(const Merge *merge, const Page *page)
{
    StoredPage *best = NULL;
    double most = 0;
    for (guint i = 0; i < merge->stored->pages->len; i++) {
        StoredPage *stored = merge->stored->pages->pdata[i];
        gboolean has_same_name = g_strcmp0(stored->page->source_name, page->source_name) == 0;
        if (g_hash_table_contains(merge->matched, stored) ||
            (thumbprint_is_blank(page->thumbprint) && !has_same_name))
            continue;
        const Thumbprint *thumbprint = thumbprint_of(merge, stored);
        double closeness =
            thumbprint != NULL ? thumbprint_compare(page->thumbprint, thumbprint) : 0;
        if (closeness > 0 && has_same_name)
            return stored;
        best = closeness > most ? stored : best;
        most = MAX(most, closeness);
    }
    return best;
}
