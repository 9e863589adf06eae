#include "catalog/records/stored-file.h"

#include "base/compress.h"
#include "base/error.h"
#include "base/file.h"
#include "base/utf8.h"

/* A file of its own would cost each of a table's rows a disk block and two flushes. */
#define LARGEST_HELD_BYTES (16 * (gsize)1024)
#define COMPRESSED_SUFFIX ".zst"

static StoredFile *stored_file_new(const char *representation, const char *name,
                                   const char *media_type)
{
    StoredFile *file = g_new0(StoredFile, 1);
    file->representation = g_strdup(representation);
    file->name = utf8_clean_line(name);
    file->media_type = g_strdup(media_type);
    return file;
}

void stored_file_free(StoredFile *file)
{
    g_free(file->representation);
    g_free(file->name);
    g_free(file->media_type);
    g_free(file->key);
    g_bytes_unref(file->content);
    g_free(file);
}

StoredFile *stored_file_keep_bytes(Store *store, const char *representation, const char *name,
                                   const char *media_type, GBytes *bytes, GError **error)
{
    g_autoptr(StoredFile) file = stored_file_new(representation, name, media_type);
    file->length = g_bytes_get_size(bytes);
    file->sha256 = digest_bytes(bytes);
    file->key = store_key("files", file->sha256.hex, COMPRESSED_SUFFIX);
    if (store == NULL || store_has(store, file->key))
        return g_steal_pointer(&file);

    g_autoptr(GBytes) packed = compress_zstd(g_bytes_get_data(bytes, NULL), file->length);
    if (g_bytes_get_size(packed) <= LARGEST_HELD_BYTES) {
        g_clear_pointer(&file->key, g_free);
        file->content = g_steal_pointer(&packed);
    } else if (!store_put_bytes(store, file->key, packed, error)) {
        return NULL;
    }
    return g_steal_pointer(&file);
}

static gboolean copy_in(Store *store, const char *key, const char *path, GError **error)
{
    g_autofree char *scratch = store_scratch_path(store);
    return file_copy(path, scratch, error) && store_put_scratch(store, key, scratch, error);
}

StoredFile *stored_file_keep_path(Store *store, const char *representation, const char *path,
                                  const char *media_type, GError **error)
{
    g_autoptr(StoredFile) file = stored_file_new(representation, file_name(path), media_type);
    file->length = file_size(path);
    if (!digest_file(path, &file->sha256, &file->md5, error))
        return NULL;
    file->key = store_key("files", file->sha256.hex, "");
    if (store != NULL && !store_has(store, file->key) && !copy_in(store, file->key, path, error))
        return NULL;
    return g_steal_pointer(&file);
}

GBytes *stored_file_read_text(Store *store, const StoredFile *file, GError **error)
{
    g_autoptr(GBytes) packed =
        file->key != NULL ? store_read(store, file->key, error) : g_bytes_ref(file->content);
    GBytes *bytes = packed != NULL ? compress_unzstd(packed) : NULL;
    if (packed != NULL && bytes == NULL)
        error_set(error, RECTO_ERROR_FAILED, "the stored copy of %s is damaged", file->name);
    return bytes;
}

gboolean stored_file_complete_md5(Store *store, StoredFile *file, GError **error)
{
    if (file->md5.hex[0] != '\0')
        return TRUE;
    g_autoptr(GBytes) bytes = stored_file_read_text(store, file, error);
    if (bytes != NULL)
        file->md5 = digest_md5(bytes);
    return bytes != NULL;
}

ByteSource *stored_file_open(Store *store, const StoredFile *file, GError **error)
{
    if (file->key != NULL && !g_str_has_suffix(file->key, COMPRESSED_SUFFIX))
        return store_open(store, file->key, error);
    g_autoptr(GBytes) bytes = stored_file_read_text(store, file, error);
    return bytes != NULL ? byte_source_new_for_bytes(bytes, file->name) : NULL;
}

gboolean stored_file_is_for_readers(const StoredFile *file)
{
    return file->is_current && (g_str_equal(file->representation, REPRESENTATION_PRESENTATION) ||
                                g_str_equal(file->representation, REPRESENTATION_FULLTEXT));
}
