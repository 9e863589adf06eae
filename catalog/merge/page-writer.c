#include "catalog/merge/page-writer.h"

#include "base/digest.h"
#include "catalog/catalog-private.h"
#include "catalog/records/files.h"
#include "catalog/records/text-writer.h"

typedef struct {
    Page *page;
    char *text_digest;
    int position;
    gboolean is_matched;
} StoredPage;

typedef struct {
    Page *page;
    StoredPage *stored;   /* NULL for a new page. */
    GHashTable *line_ids; /* From the source's to the stored ones; NULL if they are the same. */
    gboolean changed;
} Slot;

struct PageWriter {
    Transaction *transaction;
    GPtrArray *stored;
    Slot *slots;
    guint count;
    int last_number;
};

static void free_stored(gpointer data)
{
    StoredPage *stored = data;
    page_free(stored->page);
    g_free(stored->text_digest);
    g_free(stored);
}

static GPtrArray *load_stored(Db *db, const char *record_id)
{
    GPtrArray *all = g_ptr_array_new_with_free_func(free_stored);
    g_autoptr(Rows) rows =
        db_query(db,
                 "SELECT p.serial, number, label, width, height, image, source_name, text_digest, "
                 "p.position FROM records r JOIN pages p ON p.record = r.serial WHERE r.id = ?1 "
                 "ORDER BY p.position",
                 db_text(record_id));
    while (rows_next(rows)) {
        StoredPage *stored = g_new0(StoredPage, 1);
        stored->page = page_new();
        *stored->page = (Page){.serial = rows_integer(rows, 0),
                               .record_id = g_strdup(record_id),
                               .number = (int)rows_integer(rows, 1),
                               .label = g_strdup(rows_text(rows, 2)),
                               .width = (int)rows_integer(rows, 3),
                               .height = (int)rows_integer(rows, 4),
                               .image = g_strdup(rows_text(rows, 5)),
                               .source_name = g_strdup(rows_text(rows, 6))};
        stored->text_digest = g_strdup(rows_text(rows, 7));
        stored->position = (int)rows_integer(rows, 8);
        g_ptr_array_add(all, stored);
    }
    return all;
}

typedef enum {
    BY_IMAGE_AND_NAME,
    BY_IMAGE,
    BY_TEXT,
    BY_NAME,
    MATCH_COUNT
} Match;

static char *match_key(Match match, const Page *page, const char *text_digest)
{
    const char *name = page->source_name != NULL ? page->source_name : "";
    switch (match) {
    case BY_IMAGE_AND_NAME:
        return page->image != NULL ? g_strconcat(page->image, name, NULL) : NULL;
    case BY_IMAGE:
        return g_strdup(page->image);
    case BY_TEXT:
        return g_strdup(text_digest);
    default:
        return g_strdup(name);
    }
}

/* Pages that share a key, as blank leaves do, are paired in their order. */
static void match_pages(PageWriter *writer, Match match)
{
    g_autoptr(GHashTable) waiting =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_queue_free);
    for (guint i = 0; i < writer->stored->len; i++) {
        StoredPage *stored = writer->stored->pdata[i];
        g_autofree char *key = match_key(match, stored->page, stored->text_digest);
        if (stored->is_matched || key == NULL)
            continue;
        if (!g_hash_table_contains(waiting, key))
            g_hash_table_insert(waiting, g_strdup(key), g_queue_new());
        g_queue_push_tail(g_hash_table_lookup(waiting, key), stored);
    }

    for (guint i = 0; i < writer->count && g_hash_table_size(waiting) > 0; i++) {
        Slot *slot = &writer->slots[i];
        GBytes *text = slot->page->packed_text;
        g_autofree char *key =
            match_key(match, slot->page, text != NULL ? digest_bytes(text).hex : NULL);
        GQueue *candidates = key != NULL ? g_hash_table_lookup(waiting, key) : NULL;
        if (slot->stored == NULL && candidates != NULL && !g_queue_is_empty(candidates)) {
            slot->stored = g_queue_pop_head(candidates);
            slot->stored->is_matched = TRUE;
        }
    }
}

/* A page with a new picture under a new name, exactly where an old one went, replaces that. */
static void match_by_position(PageWriter *writer)
{
    for (guint i = 0; writer->count == writer->stored->len && i < writer->count; i++) {
        StoredPage *stored = writer->stored->pdata[i];
        if (writer->slots[i].stored == NULL && !stored->is_matched) {
            writer->slots[i].stored = stored;
            stored->is_matched = TRUE;
        }
    }
}

PageWriter *page_writer_new(Transaction *transaction, const char *record_id, GPtrArray *pages)
{
    PageWriter *writer = g_new0(PageWriter, 1);
    writer->transaction = transaction;
    writer->stored = load_stored(transaction->db, record_id);
    writer->count = pages->len;
    writer->slots = g_new0(Slot, pages->len);
    writer->last_number = (int)db_get_integer(
        transaction->db, "SELECT last_page FROM records WHERE id = ?1 AND withdrawn <> 1",
        db_text(record_id));
    for (guint i = 0; i < pages->len; i++) {
        writer->slots[i].page = pages->pdata[i];
        g_free(writer->slots[i].page->record_id);
        writer->slots[i].page->record_id = g_strdup(record_id);
    }

    for (Match match = 0; match < MATCH_COUNT; match++)
        match_pages(writer, match);
    match_by_position(writer);
    for (guint i = 0; i < writer->count; i++) {
        Slot *slot = &writer->slots[i];
        slot->page->number =
            slot->stored != NULL ? slot->stored->page->number : ++writer->last_number;
    }
    return writer;
}

void page_writer_free(PageWriter *writer)
{
    for (guint i = 0; i < writer->count; i++)
        g_clear_pointer(&writer->slots[i].line_ids, g_hash_table_unref);
    g_free(writer->slots);
    g_ptr_array_unref(writer->stored);
    g_free(writer);
}

static gboolean shows_the_same(const StoredPage *stored, const Page *page, int position,
                               const char *text_digest)
{
    const Page *old = stored->page;
    return stored->position == position && g_str_equal(old->label, page->label) &&
           old->width == page->width && old->height == page->height &&
           g_strcmp0(old->image, page->image) == 0 &&
           g_strcmp0(stored->text_digest, text_digest) == 0;
}

static gint64 write_row(Db *db, gint64 record_serial, const Page *page, int position,
                        const char *text_digest)
{
    return db_get_integer(
        db,
        "INSERT INTO pages (record, number, position, label, width, height, image, source_name, "
        "text_digest) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9) "
        "ON CONFLICT (record, number) DO UPDATE SET position = ?3, label = ?4, width = ?5, "
        "height = ?6, image = ?7, source_name = ?8, text_digest = ?9 RETURNING serial",
        db_integer(record_serial), db_integer(page->number), db_integer(position),
        db_text(page->label), db_integer(page->width), db_integer(page->height),
        db_text(page->image), db_text(page->source_name), db_text(text_digest));
}

static gboolean save_slot(PageWriter *writer, Slot *slot, gint64 record_serial, int position,
                          GError **error)
{
    Page *page = slot->page;
    const StoredPage *stored = slot->stored;
    g_autofree char *digest =
        page->packed_text != NULL ? g_strdup(digest_bytes(page->packed_text).hex) : NULL;
    slot->changed = stored == NULL || !shows_the_same(stored, page, position, digest);

    if (slot->changed || g_strcmp0(stored->page->source_name, page->source_name) != 0)
        page->serial = write_row(writer->transaction->db, record_serial, page, position, digest);
    else
        page->serial = stored->page->serial;
    if (stored != NULL && g_strcmp0(stored->page->image, page->image) != 0)
        files_note_orphan(writer->transaction, stored->page->image);

    if (stored != NULL && g_strcmp0(stored->text_digest, digest) == 0 &&
        stored->page->width == page->width && stored->page->height == page->height)
        return text_writer_recall_ids(writer->transaction, page, &slot->line_ids, error);
    return text_writer_save(writer->transaction, page, stored != NULL ? stored->page : NULL,
                            &slot->line_ids, error);
}

gboolean page_writer_save(PageWriter *writer, gint64 record_serial, gboolean *changed,
                          GError **error)
{
    Db *db = writer->transaction->db;
    for (guint i = 0; i < writer->stored->len; i++) {
        const StoredPage *stored = writer->stored->pdata[i];
        if (stored->is_matched)
            continue;
        files_note_orphan(writer->transaction, stored->page->image);
        text_writer_give_up(writer->transaction, stored->page);
        db_run(db, "DELETE FROM pages WHERE serial = ?1", db_integer(stored->page->serial));
        *changed = TRUE;
    }
    for (guint i = 0; i < writer->count; i++) {
        if (!save_slot(writer, &writer->slots[i], record_serial, (int)i + 1, error))
            return FALSE;
        *changed |= writer->slots[i].changed;
    }
    if (*changed)
        db_run(db, "UPDATE records SET page_count = ?2, last_page = ?3 WHERE serial = ?1",
               db_integer(record_serial), db_integer(writer->count),
               db_integer(writer->last_number));
    return db_check(db, error);
}

static const Slot *slot_at(const PageWriter *writer, int position)
{
    g_assert(position >= 1 && position <= (int)writer->count);
    return &writer->slots[position - 1];
}

void page_writer_renumber_sections(const PageWriter *writer, GPtrArray *sections)
{
    for (guint i = 0; i < sections->len; i++) {
        Section *section = sections->pdata[i];
        for (guint j = 0; j < section->pages->len; j++) {
            int *page = &g_array_index(section->pages, int, j);
            *page = slot_at(writer, *page)->page->number;
        }
        page_writer_renumber_sections(writer, section->children);
    }
}

gboolean page_writer_renumber_regions(const PageWriter *writer, Record *part)
{
    gboolean changed = FALSE;
    for (guint i = 0; i < part->regions->len; i++) {
        Region *region = &g_array_index(part->regions, Region, i);
        const Slot *slot = slot_at(writer, region->page);
        region->page = slot->page->number;
        changed |= slot->changed;
        for (guint j = 0; slot->line_ids != NULL && j < region->lines->len; j++) {
            guint *id = &g_array_index(region->lines, guint, j);
            *id = GPOINTER_TO_UINT(g_hash_table_lookup(slot->line_ids, GUINT_TO_POINTER(*id)));
        }
    }
    return changed;
}
