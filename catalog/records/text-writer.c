#include "catalog/records/text-writer.h"

#include "annotations/line-match.h"
#include "annotations/packed-text.h"
#include "annotations/page-editor.h"
#include "base/digest.h"
#include "catalog/catalog-private.h"
#include "catalog/records/history.h"

/* A line that a reader added is put back unless the lines of new OCR cover more of it. */
#define MOST_COVERED 0.4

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

PageText *text_writer_load_imported(Transaction *transaction, const Page *page)
{
    /* Importing again is the cure for a damaged text, so that must not stop it. */
    g_autoptr(GBytes) packed = page != NULL ? load_imported(transaction->db, page) : NULL;
    PageText *text = unpack(packed, NULL);
    return text != NULL ? text : page_text_new();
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

static void add_reading(GPtrArray *readings, const char *text)
{
    if (text != NULL)
        g_ptr_array_add(readings, (char *)text);
}

/* For line_match(): by the id of each corrected line, what it says now, and what it said when it
 * was first corrected. @history has the newest revision first. */
static GHashTable *list_readings(const GPtrArray *history)
{
    g_autoptr(GHashTable) firsts = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < history->len; i++) {
        const Revision *revision = history->pdata[i];
        g_hash_table_insert(firsts, GUINT_TO_POINTER(revision->line), (gpointer)revision);
    }
    GHashTable *by_line =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < history->len; i++) {
        const Revision *latest = history->pdata[i];
        if (!latest->is_latest)
            continue;
        const Revision *first = g_hash_table_lookup(firsts, GUINT_TO_POINTER(latest->line));
        GPtrArray *readings = g_ptr_array_new();
        add_reading(readings, latest->text_after);
        add_reading(readings, first->text_before);
        add_reading(readings, latest != first ? latest->text_before : NULL);
        g_hash_table_insert(by_line, GUINT_TO_POINTER(latest->line), readings);
    }
    return by_line;
}

static Box place_of(const Revision *revision)
{
    return revision->text_after != NULL ? revision->box_after : revision->box_before;
}

/* The lines whose ids a new text may inherit, in its pixels: the old OCR's and those of readers. */
static PageText *recall_lines(Transaction *transaction, const Page *page, const Page *before,
                              const GPtrArray *history)
{
    PageText *old = text_writer_load_imported(transaction, page);
    for (guint i = 0; before != NULL && i < old->lines->len; i++) {
        Line *line = page_text_line(old, i);
        line->box = line_match_scale(line->box, (double)page->width / before->width,
                                     (double)page->height / before->height);
    }
    g_autoptr(GHashTable) present = page_text_index_lines(old);
    page_text_add_block(old, (Box){0});
    for (guint i = 0; i < history->len; i++) {
        const Revision *revision = history->pdata[i];
        if (!revision->is_latest ||
            g_hash_table_contains(present, GUINT_TO_POINTER(revision->line)))
            continue;
        const char *words =
            revision->text_after != NULL ? revision->text_after : revision->text_before;
        page_text_add_line(old, revision->line, place_of(revision), DIRECTION_LTR);
        page_text_add_word(old, &(Word){.text = words});
    }
    return old;
}

static GHashTable *inherit_ids(PageText *text, const PageText *old, const GPtrArray *history,
                               gboolean is_first_again, guint *last_id)
{
    g_autoptr(GHashTable) readings = list_readings(history);
    g_autofree int *matches = line_match(old, text, readings);
    g_autoptr(GHashTable) in_use = is_first_again ? page_text_index_lines(old) : NULL;
    guint last_used = *last_id;
    GHashTable *line_ids = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < text->lines->len; i++) {
        Line *line = page_text_line(text, i);
        guint id = line->id;
        if (matches[i] >= 0)
            id = page_text_line(old, matches[i])->id;
        else if (!is_first_again || id > last_used ||
                 g_hash_table_contains(in_use, GUINT_TO_POINTER(id)))
            id = ++*last_id;
        map_id(line_ids, line->id, id);
        line->id = id;
    }
    return line_ids;
}

static void write_imported(Db *db, const Page *page, GBytes *packed, guint last_id)
{
    if (packed == NULL)
        db_run(db, "DELETE FROM page_texts WHERE page = ?1", db_integer(page->serial));
    else
        db_run(db,
               "INSERT INTO page_texts (page, imported) VALUES (?1, ?2) "
               "ON CONFLICT (page) DO UPDATE SET imported = ?2, current = NULL",
               db_integer(page->serial), db_bytes(packed));
    db_run(db, "UPDATE pages SET last_line = ?2 WHERE serial = ?1", db_integer(page->serial),
           db_integer(last_id));
}

void text_writer_save_current(Transaction *transaction, const Page *page, const PageText *text)
{
    g_autoptr(GBytes) packed = packed_text_write(text);
    db_run(transaction->db,
           "INSERT INTO page_texts (page, current) VALUES (?1, ?2) "
           "ON CONFLICT (page) DO UPDATE SET current = ?2",
           db_integer(page->serial), db_bytes(packed));
    db_run(transaction->db, "UPDATE pages SET edits = edits + 1 WHERE serial = ?1",
           db_integer(page->serial));
}

static gboolean has_room(PageEditor *editor, const Revision *revision)
{
    Box box = place_of(revision);
    return page_editor_covered_area(editor, box) <= MOST_COVERED * box_area(box);
}

static void note_placed(Db *db, const Revision *revision, gboolean is_placed)
{
    if (is_placed != revision->is_placed)
        db_run(db, "UPDATE corrected_lines SET is_placed = ?2 WHERE revision = ?1",
               db_integer(revision->serial), db_integer(is_placed));
}

/* One that the new text has no line for. What a reader added goes back if its place is still free;
 * and a line that was deleted stays so, unless another has taken its place. */
static gboolean place_without_line(PageEditor *editor, const Revision *revision)
{
    gboolean needs_line = !revision->is_added && revision->text_after != NULL;
    if (needs_line || !has_room(editor, revision))
        return FALSE;
    page_editor_apply(editor,
                      &(Correction){revision->line, revision->text_after, revision->box_after});
    return TRUE;
}

/* Lines that the new text has come first, so that one which was deleted takes up no room. */
static void apply_corrections(Transaction *transaction, const Page *page, const PageText *imported,
                              const GPtrArray *history)
{
    g_autoptr(PageEditor) editor = page_editor_new(imported, imported);
    g_autoptr(GPtrArray) without_line = g_ptr_array_new();
    gboolean has_any = FALSE;
    for (guint i = history->len; i-- > 0;) {
        Revision *revision = history->pdata[i];
        if (!revision->is_latest)
            continue;
        if (page_editor_find_original(editor, revision->line).line == NULL) {
            g_ptr_array_add(without_line, revision);
            continue;
        }
        Box box = revision->has_own_box ? revision->box_after : (Box){0};
        page_editor_apply(editor, &(Correction){revision->line, revision->text_after, box});
        note_placed(transaction->db, revision, TRUE);
        has_any = TRUE;
    }
    for (guint i = 0; i < without_line->len; i++) {
        const Revision *revision = without_line->pdata[i];
        gboolean is_placed = place_without_line(editor, revision);
        note_placed(transaction->db, revision, is_placed);
        has_any |= is_placed && revision->text_after != NULL;
    }
    g_autoptr(PageText) current = has_any ? page_editor_build(editor) : NULL;
    if (current != NULL)
        text_writer_save_current(transaction, page, current);
}

gboolean text_writer_save(Transaction *transaction, const Page *page, const Page *before,
                          gboolean is_first_again, GHashTable **line_ids, GError **error)
{
    Db *db = transaction->db;
    /* A record that was withdrawn and has come back still has its history. */
    guint last_id =
        db_get_integer(db,
                       "SELECT max(line) FROM (SELECT last_line AS line FROM pages WHERE serial = "
                       "?1 UNION ALL SELECT v.line FROM pages p JOIN revisions v ON v.record = "
                       "p.record AND v.page = p.number WHERE p.serial = ?1) AS lines",
                       db_integer(page->serial));
    if (last_id == 0) {
        write_imported(db, page, page->packed_text, page->line_count);
        return TRUE;
    }
    g_autoptr(PageText) text = unpack(page->packed_text, error);
    HistoryFilter filter = {.record_id = page->record_id, .page = page->number};
    g_autoptr(GPtrArray) history =
        text != NULL ? history_list(transaction->catalog, &filter, error) : NULL;
    if (history == NULL)
        return FALSE;
    g_autoptr(PageText) old = recall_lines(transaction, page, before, history);
    *line_ids = inherit_ids(text, old, history, is_first_again, &last_id);
    g_autoptr(GBytes) packed = page->packed_text != NULL ? packed_text_write(text) : NULL;
    write_imported(db, page, packed, last_id);
    apply_corrections(transaction, page, text, history);
    return TRUE;
}

static void scale_box(Box *box, const Page *from, const Page *to)
{
    if (!box_is_empty(*box))
        *box = line_match_fit(*box, (Box){0, 0, from->width, from->height},
                              (Box){0, 0, to->width, to->height});
}

GBytes *text_writer_scale(GBytes *packed, const Page *from, const Page *to)
{
    if (packed == NULL)
        return NULL;
    /* A damaged text stays as it is, for `recto verify` to find. */
    g_autoptr(PageText) text = packed_text_read(packed, NULL);
    if (text == NULL)
        return g_bytes_ref(packed);
    for (guint i = 0; i < text->blocks->len; i++)
        scale_box(&page_text_block(text, i)->box, from, to);
    for (guint i = 0; i < text->lines->len; i++)
        scale_box(&page_text_line(text, i)->box, from, to);
    for (guint i = 0; i < text->words->len; i++)
        scale_box(&page_text_word(text, i)->box, from, to);
    return packed_text_write(text);
}

void text_writer_rescale(Transaction *transaction, const Page *page, const Page *before)
{
    Db *db = transaction->db;
    DbValue serial = db_integer(page->serial);
    g_autoptr(Rows) rows =
        db_query(db, "SELECT imported, current FROM page_texts WHERE page = ?1", serial);
    if (!rows_next(rows))
        return;
    g_autoptr(GBytes) old_imported = rows_bytes(rows, 0);
    g_autoptr(GBytes) old_current = rows_bytes(rows, 1);
    g_clear_pointer(&rows, rows_free);
    g_autoptr(GBytes) imported = text_writer_scale(old_imported, before, page);
    g_autoptr(GBytes) current = text_writer_scale(old_current, before, page);
    db_run(db, "UPDATE page_texts SET imported = ?2, current = ?3 WHERE page = ?1", serial,
           db_bytes(imported), db_bytes(current));
    /* The text is no longer as it was read, so the same OCR delivered again must replace it. */
    Sha256 digest = imported != NULL ? digest_bytes(imported) : (Sha256){0};
    db_run(db, "UPDATE pages SET text_digest = nullif(?2, ''), edits = edits + 1 WHERE serial = ?1",
           serial, db_text(digest.hex));
}
