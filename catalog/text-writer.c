#include "catalog/text-writer.h"

#include "annotations/line-match.h"
#include "annotations/packed-text.h"
#include "catalog/catalog-private.h"

static GBytes *load_imported(Db *db, const Page *page)
{
    g_autoptr(Rows) rows =
        db_query(db, "SELECT imported FROM page_texts WHERE page = ?1", db_integer(page->serial));
    return rows_next(rows) ? rows_bytes(rows, 0) : NULL;
}

static PageText *unpack(GBytes *packed, GError **error)
{
    return packed != NULL ? packed_text_read(packed, error) : page_text_new();
}

static void map_id(GHashTable *line_ids, guint source_id, guint stored_id)
{
    g_hash_table_insert(line_ids, GUINT_TO_POINTER(source_id), GUINT_TO_POINTER(stored_id));
}

gboolean text_writer_recall_ids(Transaction *transaction, const Page *page, GHashTable **line_ids,
                                GError **error)
{
    g_autoptr(GBytes) packed =
        page->packed_text != NULL ? load_imported(transaction->db, page) : NULL;
    if (packed == NULL || g_bytes_equal(packed, page->packed_text))
        return TRUE;
    g_autoptr(PageText) stored = unpack(packed, error);
    g_autoptr(PageText) source = stored != NULL ? unpack(page->packed_text, error) : NULL;
    if (source == NULL)
        return FALSE;

    *line_ids = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < MIN(source->lines->len, stored->lines->len); i++)
        map_id(*line_ids, page_text_line(source, i)->id, page_text_line(stored, i)->id);
    return TRUE;
}

static GHashTable *inherit_ids(PageText *text, const Page *page, const PageText *old,
                               const Page *before, guint *last_id)
{
    g_autofree int *matches = line_match(old, text, (double)page->width / before->width,
                                         (double)page->height / before->height);
    GHashTable *line_ids = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < text->lines->len; i++) {
        Line *line = page_text_line(text, i);
        guint id = matches[i] >= 0 ? page_text_line(old, matches[i])->id : ++*last_id;
        map_id(line_ids, line->id, id);
        line->id = id;
    }
    return line_ids;
}

static void write_text(Db *db, const Page *page, GBytes *packed, guint last_id)
{
    if (packed == NULL) {
        db_run(db, "DELETE FROM page_texts WHERE page = ?1", db_integer(page->serial));
        return;
    }
    db_run(db,
           "INSERT INTO page_texts (page, imported) VALUES (?1, ?2) "
           "ON CONFLICT (page) DO UPDATE SET imported = ?2",
           db_integer(page->serial), db_bytes(packed));
    db_run(db, "UPDATE pages SET last_line = ?2 WHERE serial = ?1", db_integer(page->serial),
           db_integer(last_id));
}

gboolean text_writer_save(Transaction *transaction, const Page *page, const Page *before,
                          GHashTable **line_ids, GError **error)
{
    Db *db = transaction->db;
    guint last_id = db_get_integer(db, "SELECT last_line FROM pages WHERE serial = ?1",
                                   db_integer(page->serial));
    if (before == NULL || last_id == 0 || page->packed_text == NULL) {
        write_text(db, page, page->packed_text, page->line_count);
        return TRUE;
    }

    g_autoptr(PageText) text = unpack(page->packed_text, error);
    if (text == NULL)
        return FALSE;
    /* Importing again is the cure for a damaged text, so that must not stop it. */
    g_autoptr(GBytes) old_packed = load_imported(db, page);
    g_autoptr(PageText) old = unpack(old_packed, NULL);
    if (old == NULL)
        old = page_text_new();
    *line_ids = inherit_ids(text, page, old, before, &last_id);
    g_autoptr(GBytes) packed = packed_text_write(text);
    write_text(db, page, packed, last_id);
    return TRUE;
}
