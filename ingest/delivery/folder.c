#include "ingest/delivery/folder.h"

#include "base/pattern.h"
#include "catalog/records/page-name.h"
#include "ingest/delivery/picture-sizes.h"

/* An empty XML file is taken for a description, unless it stands where a page's OCR would. */
static void find_empty_ocr(Folder *folder)
{
    g_autoptr(GHashTable) page_stems = g_hash_table_new(g_str_hash, g_str_equal);
    gboolean has_ocr = FALSE;
    for (guint i = 0; i < folder->files->len; i++) {
        const SourceFile *file = folder->files->pdata[i];
        if (file->type == SOURCE_IMAGE)
            g_hash_table_add(page_stems, file->stem);
        has_ocr |= file->type == SOURCE_OCR && file->ocr_format != OCR_FORMAT_TEXT;
    }
    for (guint i = 0; i < folder->files->len; i++) {
        SourceFile *file = folder->files->pdata[i];
        if (file->type != SOURCE_METADATA || !file->is_empty)
            continue;
        if (g_hash_table_contains(page_stems, file->stem) ||
            (has_ocr && pattern_matches("(?:^|\\D)\\d{1,4}$|^0\\d+$", file->stem))) {
            file->type = SOURCE_OCR;
            file->ocr_format = OCR_FORMAT_ALTO;
        }
    }
}

Folder *folder_new(const char *path, GPtrArray *files, GPtrArray *children)
{
    Folder *folder = g_rc_box_new0(Folder);
    folder->path = g_strdup(path);
    folder->files = files;
    folder->children = children != NULL ? g_ptr_array_ref(children) : g_ptr_array_new();
    picture_sizes_unify(files);
    find_empty_ocr(folder);
    folder->by_stem = source_file_index_by_stem(files);
    return folder;
}

Folder *folder_read(const Delivery *delivery, const FolderParts *parts)
{
    g_autoptr(Layout) layout = layout_read(delivery, parts, NULL);
    return layout != NULL
               ? folder_new(layout->path, source_file_identify_all(layout->files), layout->children)
               : NULL;
}

Folder *folder_ref(const Folder *folder)
{
    return g_rc_box_acquire((Folder *)folder);
}

static void clear_folder(gpointer data)
{
    Folder *folder = data;
    g_free(folder->path);
    g_hash_table_unref(folder->by_stem);
    g_ptr_array_unref(folder->files);
    g_ptr_array_unref(folder->children);
}

void folder_unref(Folder *folder)
{
    g_rc_box_release_full(folder, clear_folder);
}

static gboolean is_picture(const SourceFile *file)
{
    return file->type == SOURCE_IMAGE || file->type == SOURCE_PDF;
}

static gboolean goes_by_stem(const SourceFile *file)
{
    return is_picture(file) || file->type == SOURCE_OCR || file->type == SOURCE_METADATA;
}

GPtrArray *folder_list_for_file(const Delivery *delivery, const char *path)
{
    g_autofree char *directory = g_path_get_dirname(path);
    GPtrArray *files = source_file_array();
    SourceFile *file = source_file_new(path);
    g_ptr_array_add(files, file);
    if (!goes_by_stem(file))
        return files;

    g_autoptr(GPtrArray) beside = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) ignored = g_ptr_array_new_with_free_func(g_free);
    delivery_list(delivery, directory, beside, ignored, ignored, NULL);
    for (guint i = 0; i < beside->len; i++) {
        g_autofree char *stem = page_name_of_file(beside->pdata[i]);
        g_autoptr(SourceFile) other =
            g_str_equal(stem, file->stem) ? source_file_new(beside->pdata[i]) : NULL;
        gboolean is_rival = other != NULL && is_picture(file) && is_picture(other);
        if (other != NULL && other->type != file->type && goes_by_stem(other) && !is_rival)
            g_ptr_array_add(files, g_steal_pointer(&other));
    }
    return files;
}

const GPtrArray *folder_find_stem(const Folder *folder, const char *stem)
{
    static const GPtrArray none = {NULL, 0};
    const GPtrArray *files = g_hash_table_lookup(folder->by_stem, stem);
    return files != NULL ? files : &none;
}

GPtrArray *folder_unclaimed(const Folder *folder, const Delivery *delivery, SourceType type)
{
    GPtrArray *found = source_file_array();
    for (guint i = 0; i < folder->files->len; i++) {
        SourceFile *file = folder->files->pdata[i];
        if (file->type == type && delivery_get_claim(delivery, file->path) == CLAIM_NONE)
            g_ptr_array_add(found, source_file_ref(file));
    }
    return found;
}
