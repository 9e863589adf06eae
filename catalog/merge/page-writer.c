#include "catalog/merge/page-writer.h"

#include "catalog/merge/page-match.h"
#include "catalog/merge/page-order.h"
#include "catalog/records/files.h"
#include "catalog/records/text-writer.h"

/* Tesseract's text only fills a gap, or replaces its own. */
static gboolean uses_text(const Merge *merge, const DeliveredPage *delivered)
{
    const StoredPage *stored = delivered->stored;
    TextOrigin origin = delivered->page->text_origin;
    if (origin == TEXT_BORROWED || (origin == TEXT_UNREADABLE && stored != NULL))
        return FALSE;
    if (stored == NULL || merge->item->replaces || origin == TEXT_DELIVERED)
        return TRUE;
    return origin == TEXT_RECOGNISED && (stored->text_digest == NULL || stored->is_recognised);
}

/* Borrowed; NULL if the page will have none. */
static char *image_of(const Merge *merge, const DeliveredPage *delivered)
{
    if (delivered->page->image != NULL || delivered->stored == NULL || merge->item->replaces)
        return delivered->page->image;
    return delivered->stored->page->image;
}

static void plan_page(Merge *merge, DeliveredPage *delivered)
{
    const StoredPage *stored = delivered->stored;
    const Page *page = delivered->page;
    delivered->number = stored != NULL ? stored->page->number : ++merge->stored->last_page;
    delivered->uses_text = uses_text(merge, delivered);
    gboolean keeps_image = page->image == NULL && image_of(merge, delivered) != NULL;
    gboolean keeps_size =
        stored != NULL && page->image == NULL && (keeps_image || !delivered->uses_text);
    delivered->width = keeps_size ? stored->page->width : page->width;
    delivered->height = keeps_size ? stored->page->height : page->height;
    merge->keeps_images |= keeps_image;
    merge->keeps_text |= stored != NULL && stored->text_digest != NULL && !delivered->uses_text;
}

GArray *page_writer_plan(Merge *merge)
{
    for (guint i = 0; i < merge->page_count; i++)
        plan_page(merge, &merge->pages[i]);
    GArray *order = page_order_make(merge);
    for (guint i = 0; i < order->len; i++)
        merge->keeps_pages |= g_array_index(order, PageSlot, i).delivered == NULL;
    merge->final_page_count = order->len;
    return order;
}

static gboolean is_listed(const Merge *merge)
{
    return merge->item->lists_pages || (merge->stored->lists_pages && !merge->item->replaces);
}

/* A label that a list gave stays until another list comes. Other pages go by their positions. */
static char *choose_label(const Merge *merge, const PageSlot *slot, int position)
{
    if (slot->delivered != NULL && slot->delivered->page->label != NULL && merge->item->lists_pages)
        return g_strdup(slot->delivered->page->label);
    if (slot->stored != NULL && is_listed(merge) && !merge->item->lists_pages)
        return g_strdup(slot->stored->page->label);
    if (slot->delivered != NULL && slot->delivered->page->label != NULL)
        return g_strdup(slot->delivered->page->label);
    return g_strdup_printf("%d", position);
}

/* A page's row as it will be. */
typedef struct {
    Page page; /* It owns only its label and its packed text. */
    int position;
    Sha256 text_digest;
    gboolean is_recognised;
} Row;

static void row_clear(Row *row)
{
    g_free(row->page.label);
    g_bytes_unref(row->page.packed_text);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Row, row_clear)

static const char *digest_of(const Row *row)
{
    return row->text_digest.hex[0] != '\0' ? row->text_digest.hex : NULL;
}

static gboolean is_same_size(const Page *a, const Page *b)
{
    return a->width == b->width && a->height == b->height;
}

/* OCR that came without its image is measured anew, on the one that is kept. */
static void take_text(Row *row, const DeliveredPage *delivered)
{
    const Page *page = delivered->page;
    row->text_digest = delivered->text_digest;
    row->is_recognised = page->text_origin == TEXT_RECOGNISED;
    row->page.line_count = page->line_count;
    if (page->packed_text == NULL)
        return;
    if (is_same_size(page, &row->page)) {
        row->page.packed_text = g_bytes_ref(page->packed_text);
    } else {
        row->page.packed_text = text_writer_scale(page->packed_text, page, &row->page);
        row->text_digest = digest_bytes(row->page.packed_text);
    }
}

static int choose_listed_width(const Merge *merge, const DeliveredPage *delivered)
{
    const StoredPage *stored = delivered->stored;
    if (stored == NULL || stored->page->image == NULL || !is_listed(merge) ||
        (merge->item->lists_pages && delivered->page->image != NULL))
        return 0;
    int width = stored->page->listed_width > 0 ? stored->page->listed_width : stored->page->width;
    return width != delivered->width ? width : 0;
}

static Row make_row(const Merge *merge, const PageSlot *slot, int position)
{
    Row row = {.position = position};
    const StoredPage *stored = slot->stored;
    const DeliveredPage *delivered = slot->delivered;
    if (stored != NULL) {
        row.page = *stored->page;
        row.is_recognised = stored->is_recognised;
        if (stored->text_digest != NULL)
            g_strlcpy(row.text_digest.hex, stored->text_digest, sizeof row.text_digest.hex);
    }
    row.page.label = choose_label(merge, slot, position);
    if (delivered == NULL)
        return row;

    row.page.record_id = merge->item->record->id;
    row.page.number = delivered->number;
    row.page.width = delivered->width;
    row.page.height = delivered->height;
    row.page.listed_width = choose_listed_width(merge, delivered);
    row.page.image = image_of(merge, delivered);
    /* A page goes by the name of its scan. */
    if (row.page.image == delivered->page->image || merge->item->lists_pages)
        row.page.source_name = delivered->page->source_name;
    if (delivered->uses_text)
        take_text(&row, delivered);
    return row;
}

static gboolean shows_the_same(const StoredPage *stored, const Row *row)
{
    const Page *old = stored->page;
    return !stored->is_withdrawn && stored->position == row->position &&
           g_str_equal(old->label, row->page.label) && is_same_size(old, &row->page) &&
           g_strcmp0(old->image, row->page.image) == 0 &&
           g_strcmp0(stored->text_digest, digest_of(row)) == 0;
}

static gint64 write_row(const Merge *merge, const Row *row)
{
    const Page *page = &row->page;
    return db_get_integer(
        merge->transaction->db,
        "INSERT INTO pages (record, number, position, label, width, height, image, source_name, "
        "text_digest, is_recognised, listed_width) "
        "VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11) "
        "ON CONFLICT (record, number) DO UPDATE SET position = ?3, label = ?4, width = ?5, "
        "height = ?6, image = ?7, source_name = ?8, text_digest = ?9, is_recognised = ?10, "
        "listed_width = ?11, withdrawn_at = 0 RETURNING serial",
        db_integer(merge->item->record->serial), db_integer(page->number),
        db_integer(row->position), db_text(page->label), db_integer(page->width),
        db_integer(page->height), db_text(page->image), db_text(page->source_name),
        db_text(digest_of(row)), db_integer(row->is_recognised), db_integer(page->listed_width));
}

/* So that the page is recognised if its image or text @before is delivered again. */
static void remember(const Merge *merge, const Row *row, const char *part, const char *before,
                     const char *now)
{
    if (before != NULL && g_strcmp0(before, now) != 0)
        db_run(merge->transaction->db,
               "INSERT INTO page_digests SELECT ?1, ?2, ?3, count(*) FROM page_digests "
               "WHERE page = ?1 AND part = ?3 ON CONFLICT DO NOTHING",
               db_integer(row->page.serial), db_text(before), db_text(part));
}

/* @added is the first of the three changes to a part: added, replaced and removed. */
static void count_part(const Merge *merge, Change added, const char *before, const char *now)
{
    if (g_strcmp0(before, now) == 0)
        return;
    Change replaced = added + 1;
    Change removed = added + 2;
    if (before == NULL)
        merge_count(merge, added, 1);
    else
        merge_count(merge, now != NULL ? replaced : removed, 1);
}

static void count_changes(const Merge *merge, const PageSlot *slot, const Row *row)
{
    const StoredPage *stored = slot->stored;
    if (stored == NULL) {
        merge_count(merge, CHANGE_PAGES_ADDED, 1);
        return;
    }
    merge_count(merge, CHANGE_PAGES_RESTORED, stored->is_withdrawn);
    gboolean speaks_of_labels =
        merge->item->lists_pages || is_listed(merge) != merge->stored->lists_pages;
    gboolean has_only_moved = stored->position != row->position &&
                              g_ascii_strtoll(row->page.label, NULL, 10) == row->position;
    merge_count(merge, CHANGE_PAGE_LABELS,
                speaks_of_labels && !has_only_moved &&
                    !g_str_equal(stored->page->label, row->page.label));
    count_part(merge, CHANGE_IMAGES_ADDED, stored->page->image, row->page.image);
    /* The same words on a scan of another size are no new text. */
    if (slot->delivered == NULL || is_same_size(stored->page, &row->page) ||
        (slot->delivered->uses_text && !page_match_has_same_words(merge, slot->delivered)))
        count_part(merge, CHANGE_TEXT_ADDED, stored->text_digest, digest_of(row));
}

static gboolean keep_text(const Merge *merge, DeliveredPage *delivered, const Row *row,
                          GError **error)
{
    const StoredPage *stored = delivered->stored;
    delivered->is_text_as_stored = g_strcmp0(stored->text_digest, delivered->text_digest.hex) == 0;
    Page borrowed = {.serial = row->page.serial, .packed_text = delivered->page->packed_text};
    if (delivered->is_text_as_stored &&
        !text_writer_recall_ids(merge->transaction, &borrowed, &delivered->line_ids, error))
        return FALSE;
    if (delivered->has_new_lines)
        text_writer_rescale(merge->transaction, &row->page, stored->page);
    return TRUE;
}

static gboolean save_text(const Merge *merge, DeliveredPage *delivered, const Row *row,
                          GError **error)
{
    const StoredPage *stored = delivered->stored;
    Transaction *transaction = merge->transaction;
    delivered->has_new_lines = stored == NULL || !is_same_size(stored->page, &row->page) ||
                               g_strcmp0(stored->text_digest, digest_of(row)) != 0;
    if (!delivered->uses_text)
        return stored == NULL || keep_text(merge, delivered, row, error);
    if (!delivered->has_new_lines)
        return text_writer_recall_ids(transaction, &row->page, &delivered->line_ids, error);
    gboolean is_first_again = stored != NULL && stored->text_digest == NULL &&
                              g_strcmp0(stored->first_text, digest_of(row)) == 0;
    return text_writer_save(transaction, &row->page, stored != NULL ? stored->page : NULL,
                            is_first_again, &delivered->line_ids, error);
}

static gboolean save_slot(const Merge *merge, const PageSlot *slot, int position, GError **error)
{
    const StoredPage *stored = slot->stored;
    g_auto(Row) row = make_row(merge, slot, position);
    count_changes(merge, slot, &row);
    gboolean has_changed = stored == NULL || !shows_the_same(stored, &row);
    if (has_changed || g_strcmp0(stored->page->source_name, row.page.source_name) != 0 ||
        stored->is_recognised != row.is_recognised ||
        stored->page->listed_width != row.page.listed_width)
        row.page.serial = write_row(merge, &row);
    if (slot->delivered == NULL)
        return TRUE;

    slot->delivered->has_changed = has_changed;
    if (stored != NULL) {
        gboolean is_resized = !is_same_size(stored->page, &row.page);
        remember(merge, &row, "image", stored->page->image, row.page.image);
        remember(merge, &row, "text", stored->text_digest, is_resized ? NULL : digest_of(&row));
        if (g_strcmp0(stored->page->image, row.page.image) != 0)
            files_note_orphan(merge->transaction, stored->page->image);
    }
    return save_text(merge, slot->delivered, &row, error);
}

static void withdraw_lacking(const Merge *merge)
{
    /* One time for all, since `restore` orders pages by it. */
    gint64 now = g_get_real_time() / G_USEC_PER_SEC;
    for (guint i = 0; i < merge->stored->live_count; i++) {
        const StoredPage *stored = merge->stored->pages->pdata[i];
        if (!merge_withdraws(merge, stored))
            continue;
        db_run(merge->transaction->db, "UPDATE pages SET withdrawn_at = ?2 WHERE serial = ?1",
               db_integer(stored->page->serial), db_integer(now));
        merge_count(merge, CHANGE_PAGES_WITHDRAWN, 1);
    }
}

gboolean page_writer_save(Merge *merge, const GArray *order, GError **error)
{
    withdraw_lacking(merge);
    for (guint i = 0; i < order->len; i++) {
        if (!save_slot(merge, &g_array_index(order, PageSlot, i), (int)i + 1, error))
            return FALSE;
    }
    merge_count(merge, CHANGE_PAGE_ORDER, page_order_has_changed(order));
    Db *db = merge->transaction->db;
    if (merge->stored->last_page > 0)
        db_run(db,
               "UPDATE records SET page_count = ?2, last_page = ?3, lists_pages = ?4 "
               "WHERE serial = ?1 AND (page_count, last_page, lists_pages) <> (?2, ?3, ?4)",
               db_integer(merge->item->record->serial), db_integer(order->len),
               db_integer(merge->stored->last_page), db_integer(is_listed(merge)));
    return db_check(db, error);
}
