#include "catalog/index/document-texts.h"

#include "base/varint.h"

#define MOST_PAGES 24

struct DocumentTexts {
    Catalog *catalog;
    char *owner;
    GHashTable *pages; /* The owner's PageTexts, by number. */
};

DocumentTexts *document_texts_new(Catalog *catalog)
{
    DocumentTexts *texts = g_new0(DocumentTexts, 1);
    texts->catalog = catalog;
    texts->pages = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)page_text_free);
    return texts;
}

void document_texts_free(DocumentTexts *texts)
{
    g_free(texts->owner);
    g_hash_table_unref(texts->pages);
    g_free(texts);
}

/* Borrowed until the next call. */
static const PageText *load(DocumentTexts *texts, const char *owner, int number, GError **error)
{
    if (g_strcmp0(texts->owner, owner) != 0 || g_hash_table_size(texts->pages) > MOST_PAGES) {
        g_hash_table_remove_all(texts->pages);
        g_free(texts->owner);
        texts->owner = g_strdup(owner);
    }
    PageText *text = g_hash_table_lookup(texts->pages, GINT_TO_POINTER(number));
    if (text != NULL)
        return text;
    g_autoptr(Page) page = pages_load(texts->catalog, owner, number, error);
    text = page != NULL ? pages_load_text(texts->catalog, page, NULL, error) : NULL;
    if (text != NULL)
        g_hash_table_insert(texts->pages, GINT_TO_POINTER(number), text);
    return text;
}

Passage *document_texts_of_record(DocumentTexts *texts, const Record *record, GError **error)
{
    g_autoptr(Passage) passage = passage_new();
    g_autoptr(GHashTable) done = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < record->regions->len; i++) {
        int page = g_array_index(record->regions, Region, i).page;
        if (!g_hash_table_add(done, GINT_TO_POINTER(page)))
            continue;
        const PageText *all = load(texts, record->parent_id, page, error);
        if (all == NULL)
            return NULL;
        g_autoptr(GArray) lines = record_lines_on_page(record, page);
        g_autoptr(PageText) own = page_text_select(all, lines);
        passage_add(passage, page, own);
    }
    return g_steal_pointer(&passage);
}

static PageText *leave_out(const PageText *all, GBytes *taken)
{
    gsize size = 0;
    const guint8 *data = g_bytes_get_data(taken, &size);
    g_autoptr(GHashTable) ids = g_hash_table_new(NULL, NULL);
    for (VarintReader reader = {data, data + size, FALSE}; reader.at < reader.end;)
        g_hash_table_add(ids, GUINT_TO_POINTER(varint_get(&reader)));
    g_autoptr(GArray) rest = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0; i < all->lines->len; i++) {
        guint id = line_owner(page_text_line(all, i));
        if (!g_hash_table_contains(ids, GUINT_TO_POINTER(id)))
            g_array_append_val(rest, id);
    }
    return page_text_select(all, rest);
}

Passage *document_texts_of_page(DocumentTexts *texts, const Record *record, int page, GBytes *taken,
                                GError **error)
{
    const PageText *all = load(texts, record->id, page, error);
    if (all == NULL)
        return NULL;
    g_autoptr(PageText) rest = g_bytes_get_size(taken) > 0 ? leave_out(all, taken) : NULL;
    Passage *passage = passage_new();
    passage_add(passage, page, rest != NULL ? rest : all);
    return passage;
}
