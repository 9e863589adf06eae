#include "ingest/group/mounting.h"

#include "base/file.h"
#include "base/limits.h"
#include "base/log.h"
#include "base/pattern.h"
#include "ingest/delivery/unpack.h"
#include "ingest/identify/compressed.h"

/* A scratch folder that goes by @path. Borrowed. */
static const char *mount(const Mounter *mounter, const char *path, GError **error)
{
    char *scratch = mounter->scratch->borrow(mounter->scratch->data, error);
    if (scratch != NULL) {
        g_ptr_array_add(mounter->borrowed, scratch);
        delivery_mount(mounter->delivery, scratch, path);
    }
    return scratch;
}

/* The files, which may lie some folders down; NULL if they are those of several works. */
static Layout *read_one_work(const Delivery *delivery, const FolderParts *parts, int depth)
{
    g_autoptr(Layout) layout = layout_read(delivery, parts, NULL);
    if (layout == NULL || layout->children->len == 0)
        return g_steal_pointer(&layout);
    if (layout->files->len > 0 || layout->children->len > 1 || depth == LIMIT_FOLDER_DEPTH)
        return NULL;
    return read_one_work(delivery, layout->children->pdata[0], depth + 1);
}

static void expand_archive(const Mounter *mounter, const char *archive, GPtrArray *files)
{
    g_autoptr(GError) error = NULL;
    const char *scratch = mount(mounter, archive, &error);
    if (scratch == NULL || !unpack_archive(archive, scratch, &error)) {
        log_warning("%s", error->message);
        return;
    }
    g_autoptr(FolderParts) parts = folder_parts_of_directory(scratch);
    g_autoptr(Layout) layout = read_one_work(mounter->delivery, parts, 0);
    if (layout == NULL)
        return;
    delivery_claim(mounter->delivery, archive, CLAIM_USED);
    g_ptr_array_extend_and_steal(files, source_file_identify_all(layout->files));
}

/* These are the camera's uncropped pictures, which the OCR does not fit. */
static gboolean is_uncropped(const char *archive)
{
    g_autofree char *name = g_utf8_make_valid(file_name(archive), -1);
    return pattern_matches("_(?:orig|raw)_\\w+\\.(?:zip|tar)$", name);
}

static gboolean needs_expanding(const SourceFile *file)
{
    return file->is_compressed &&
           (file->type == SOURCE_IMAGE || file->type == SOURCE_PDF || file->type == SOURCE_TABLE);
}

/* @mounts has a scratch folder for each directory so far. NULL on failure. */
static SourceFile *expand_file(const Mounter *mounter, GHashTable *mounts, const SourceFile *file,
                               GError **error)
{
    g_autofree char *directory = g_path_get_dirname(file->path);
    const char *scratch = g_hash_table_lookup(mounts, directory);
    if (scratch == NULL && (scratch = mount(mounter, directory, error)) == NULL)
        return NULL;
    g_hash_table_insert(mounts, g_steal_pointer(&directory), (char *)scratch);
    g_autofree char *name = file_name_uncompressed(file->path);
    g_autofree char *path = g_build_filename(scratch, name, NULL);
    return compressed_expand(file->path, path, error) ? source_file_new(path) : NULL;
}

void mounting_expand(const Mounter *mounter, const GPtrArray *archives, GPtrArray *files)
{
    for (guint i = 0; archives != NULL && i < archives->len; i++) {
        if (archives->len > 1 && is_uncropped(archives->pdata[i]))
            delivery_claim(mounter->delivery, archives->pdata[i], CLAIM_NAMED);
        else
            expand_archive(mounter, archives->pdata[i], files);
    }

    g_autoptr(GHashTable) mounts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < files->len; i++) {
        if (!needs_expanding(files->pdata[i]))
            continue;
        g_autoptr(GError) error = NULL;
        SourceFile *expanded = expand_file(mounter, mounts, files->pdata[i], &error);
        if (expanded == NULL) {
            log_warning("%s", error->message);
            continue;
        }
        source_file_unref(files->pdata[i]);
        files->pdata[i] = expanded;
    }
}

void mounting_end(const Mounter *mounter)
{
    for (guint i = 0; i < mounter->borrowed->len; i++) {
        delivery_unmount(mounter->delivery, mounter->borrowed->pdata[i]);
        mounter->scratch->give_back(mounter->borrowed->pdata[i], mounter->scratch->data);
    }
    g_ptr_array_set_size(mounter->borrowed, 0);
}
