#include "catalog/merge/file-merge.h"

#include "base/file.h"
#include "catalog/records/files.h"
#include "catalog/records/page-files.h"

/* Whether what the files of @representation stand for is partly kept. */
static gboolean is_partial(const Merge *merge, const char *representation)
{
    const Item *item = merge->item;
    if (g_str_equal(representation, REPRESENTATION_METADATA))
        return !item->replaces &&
               (!item->is_described || (merge->stored->lists_pages && !item->lists_pages));
    if (g_str_equal(representation, REPRESENTATION_OCR))
        return merge->keeps_pages || merge->keeps_text;
    return merge->keeps_pages || merge->keeps_images;
}

/* New OCR takes the place of a page's old file, in whatever format each is. */
static char *make_key(const StoredFile *file)
{
    return g_str_equal(file->representation, REPRESENTATION_OCR) ? file_stem(file->name)
                                                                 : g_strdup(file->name);
}

/* The stored files, each replaced by its newer one if there is any, and then the new files. */
static GPtrArray *combine(const GPtrArray *stored, const GPtrArray *delivered)
{
    g_autoptr(GHashTable) newer = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < delivered->len; i++)
        g_hash_table_insert(newer, make_key(delivered->pdata[i]), delivered->pdata[i]);

    GPtrArray *files = g_ptr_array_new();
    g_autoptr(GHashTable) placed = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < stored->len; i++) {
        g_autofree char *key = make_key(stored->pdata[i]);
        StoredFile *file = g_hash_table_lookup(newer, key);
        if (file == NULL || g_hash_table_add(placed, file))
            g_ptr_array_add(files, file != NULL ? file : stored->pdata[i]);
    }
    for (guint i = 0; i < delivered->len; i++) {
        if (!g_hash_table_contains(placed, delivered->pdata[i]))
            g_ptr_array_add(files, delivered->pdata[i]);
    }
    return files;
}

static gboolean save_representation(const Merge *merge, const char *representation)
{
    const Item *item = merge->item;
    g_autoptr(GPtrArray) delivered = g_ptr_array_new();
    for (guint i = 0; i < item->files->len; i++) {
        if (g_str_equal(((StoredFile *)item->files->pdata[i])->representation, representation))
            g_ptr_array_add(delivered, item->files->pdata[i]);
    }
    if (merge->stored->record == NULL || !is_partial(merge, representation))
        return files_save(merge->transaction, item->record->serial, representation, delivered);
    g_autoptr(GPtrArray) stored =
        files_load_current(merge->transaction, item->record->serial, representation);
    g_autoptr(GPtrArray) files = combine(stored, delivered);
    return files_save(merge->transaction, item->record->serial, representation, files);
}

/* What Tesseract read on a page that has better text. */
static void drop_unused_ocr(const Merge *merge)
{
    GPtrArray *files = merge->item->files;
    for (guint i = 0; i < merge->page_count; i++) {
        const DeliveredPage *delivered = &merge->pages[i];
        guint index = 0;
        if (delivered->uses_text || !g_ptr_array_find(files, delivered->page->text_file, &index))
            continue;
        files_note_orphan(merge->transaction, ((StoredFile *)files->pdata[index])->key);
        g_ptr_array_remove_index(files, index);
    }
}

static void restore_files_of_pages(const Merge *merge)
{
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(int));
    for (guint i = 0; i < merge->page_count; i++) {
        if (merge->pages[i].stored != NULL && merge->pages[i].stored->is_withdrawn)
            g_array_append_val(numbers, merge->pages[i].number);
    }
    if (numbers->len > 0)
        page_files_restore(merge->transaction, merge->item->record->serial, numbers);
}

void file_merge_save(const Merge *merge)
{
    const Item *item = merge->item;
    drop_unused_ocr(merge);
    gboolean has_changed = FALSE;
    g_autoptr(GHashTable) saved = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < item->files->len; i++) {
        char *representation = ((StoredFile *)item->files->pdata[i])->representation;
        if (g_hash_table_add(saved, representation))
            has_changed |= save_representation(merge, representation);
    }
    /* Masters are the archive's, and outlive even a delivery that replaces everything. */
    g_hash_table_add(saved, REPRESENTATION_MASTER);
    if (item->replaces && merge->stored->record != NULL)
        has_changed |= files_retire_others(merge->transaction, item->record->serial, saved);
    restore_files_of_pages(merge);
    merge_count(merge, CHANGE_FILES, has_changed);
}
