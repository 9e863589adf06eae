#include "ingest/group/one-work.h"

#include "catalog/records/page-name.h"

#define MOST_FORMATS 4

static SourceFile *find_file(const Folder *folder, const Entry *entry)
{
    g_autofree char *stem = page_name_of_file(entry->path);
    const GPtrArray *files = folder_find_stem(folder, stem);
    for (guint i = 0; i < files->len; i++) {
        if (g_str_equal(((SourceFile *)files->pdata[i])->path, entry->path))
            return files->pdata[i];
    }
    return NULL;
}

/* Empty unless each of them has a scan, and all have one title. */
static GPtrArray *list_page_texts(const Folder *folder, const GPtrArray *entries)
{
    GPtrArray *files = g_ptr_array_new();
    const char *title = NULL;
    for (guint i = 0; i < entries->len; i++) {
        const Entry *entry = entries->pdata[i];
        if (!entry->has_pages_inside)
            continue;
        SourceFile *file = find_file(folder, entry);
        const char *own = fields_get(entry->fields, "title");
        if (file == NULL || !source_file_any_picture(folder_find_stem(folder, file->stem)) ||
            (files->len > 0 && g_strcmp0(own, title) != 0)) {
            g_ptr_array_set_size(files, 0);
            break;
        }
        title = own;
        g_ptr_array_add(files, file);
    }
    return files;
}

gboolean one_work_release_page_texts(const Folder *folder, GPtrArray *entries)
{
    g_autoptr(GPtrArray) files = list_page_texts(folder, entries);
    if (files->len < 2)
        return FALSE;
    for (guint i = 0; i < files->len; i++)
        ((SourceFile *)files->pdata[i])->type = SOURCE_OCR;
    gboolean has_other_description = files->len < entries->len;
    for (guint i = entries->len; i-- > 0;) {
        Entry *entry = entries->pdata[i];
        if (entry->has_pages_inside && (i > 0 || has_other_description))
            g_ptr_array_remove_index(entries, i);
        else
            entry->has_pages_inside = FALSE;
    }
    return TRUE;
}

static gboolean are_alternatives(const Folder *folder, const GPtrArray *entries)
{
    if (entries->len < 2 || entries->len > MOST_FORMATS ||
        !(folder->is_one_work || source_file_any_picture(folder->files)))
        return FALSE;
    g_autoptr(GHashTable) formats = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) pictured = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < entries->len; i++) {
        const Entry *entry = entries->pdata[i];
        const SourceFile *file = find_file(folder, entry);
        if (file == NULL || !entry->is_alone || entry->is_row || entry->is_archival ||
            entry->has_pages_inside || entry->error != NULL ||
            (entry->links->len > 0 && !folder->is_one_work) ||
            !g_hash_table_add(formats, (gpointer)file->format))
            return FALSE;
        if (source_file_any_picture(folder_find_stem(folder, file->stem)))
            g_hash_table_add(pictured, file->stem);
    }
    /* Otherwise they are named for different pictures. */
    return g_hash_table_size(pictured) <= 1;
}

static int richest_first(gconstpointer a, gconstpointer b)
{
    return (int)(*(Entry *const *)b)->fields->len - (int)(*(Entry *const *)a)->fields->len;
}

GPtrArray *one_work_merge_formats(const Folder *folder, GPtrArray *entries)
{
    GPtrArray *others = entry_array();
    if (!are_alternatives(folder, entries))
        return others;
    g_ptr_array_sort(entries, richest_first);
    /* The others of such an item describe the printed book, and link to it as it is online. */
    for (guint i = 1; i < entries->len; i++) {
        if (find_file(folder, entries->pdata[i])->format->is_archive_item)
            g_ptr_array_insert(entries, 0, g_ptr_array_steal_index(entries, i));
    }
    Entry *richest = entries->pdata[0];
    while (entries->len > 1) {
        Entry *other = g_ptr_array_steal_index(entries, 1);
        fields_fill(richest->fields, other->fields);
        if (richest->identifier == NULL)
            richest->identifier = g_strdup(other->identifier);
        g_ptr_array_add(others, other);
    }
    return others;
}
