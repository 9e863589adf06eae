#include "ingest/identify/source-file.h"

#include "base/cleanup.h"
#include "base/file.h"
#include "base/utf8.h"
#include "catalog/records/page-name.h"
#include "ingest/identify/compressed.h"

#define HEAD_BYTES ((gsize)16 * 1024)

static GBytes *read_head(SourceFile *file)
{
    guint8 head[HEAD_BYTES];
    g_autoptr(FILE) stream = fopen(file->path, "rbe");
    gsize length = stream != NULL ? fread(head, 1, sizeof head, stream) : 0;
    file->is_compressed = compressed_sniff(head, length);
    return file->is_compressed ? compressed_read_head(file->path, HEAD_BYTES)
                               : g_bytes_new(head, length);
}

static const Format *identify(SourceFile *file)
{
    g_autofree char *name = file_name_uncompressed(file->path);
    g_autoptr(GBytes) start = read_head(file);
    g_auto(FileHead) head = file_head_examine(start);
    const Format *format = format_identify(&head, name);
    file->is_picture_by_content =
        (format->supplies & SUPPLIES_PICTURES) && format_fits(format, &head);
    file->is_plain = head.syntax == SYNTAX_TEXT;
    file->is_empty = head.length == 0;
    if (format->type != SOURCE_UNKNOWN_DATA || head.syntax != SYNTAX_JSON ||
        head.length < HEAD_BYTES)
        return format;

    /* The keys of a JSON object come in any order, so the telling one may be the last. */
    g_autoptr(GBytes) all = source_file_read(file, NULL);
    g_auto(FileHead) whole = file_head_examine(all != NULL ? all : start);
    return format_identify(&whole, name);
}

static void clear_file(gpointer data)
{
    SourceFile *file = data;
    g_free(file->path);
    g_free(file->stem);
    g_free(file->label);
    g_mutex_clear(&file->digest_lock);
}

SourceFile *source_file_new(const char *path)
{
    SourceFile *file = g_atomic_rc_box_new0(SourceFile);
    file->path = g_strdup(path);
    file->stem = page_name_of_file(path);
    g_mutex_init(&file->digest_lock);
    file->size = file_size(path);
    file->format = identify(file);
    file->type = file->format->type;
    file->ocr_format = file->format->ocr_format;
    return file;
}

SourceFile *source_file_new_converted(const char *path, const char *digest)
{
    SourceFile *file = source_file_new(path);
    file->format = format_of_name("image.tif");
    file->type = SOURCE_IMAGE;
    g_strlcpy(file->digest.hex, digest, sizeof file->digest.hex);
    return file;
}

SourceFile *source_file_ref(SourceFile *file)
{
    return g_atomic_rc_box_acquire(file);
}

void source_file_unref(SourceFile *file)
{
    g_atomic_rc_box_release_full(file, clear_file);
}

gboolean source_file_take_as_ocr(SourceFile *file)
{
    if (file->ocr_format == OCR_FORMAT_TEI || (file->type == SOURCE_OTHER && file->is_plain))
        file->type = SOURCE_OCR;
    return file->type == SOURCE_OCR;
}

GBytes *source_file_read(const SourceFile *file, GError **error)
{
    return file->is_compressed ? compressed_read(file->path, error) : file_read(file->path, error);
}

const char *source_file_digest(SourceFile *file, GError **error)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&file->digest_lock);
    return file->digest.hex[0] != '\0' || digest_file(file->path, &file->digest, NULL, error)
               ? file->digest.hex
               : NULL;
}

GPtrArray *source_file_array(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)source_file_unref);
}

GPtrArray *source_file_identify_all(const GPtrArray *paths)
{
    GPtrArray *files = source_file_array();
    for (guint i = 0; i < paths->len; i++)
        g_ptr_array_add(files, source_file_new(paths->pdata[i]));
    return files;
}

GHashTable *source_file_index_by_stem(const GPtrArray *files)
{
    GHashTable *by_stem =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < files->len; i++) {
        SourceFile *file = files->pdata[i];
        if (!g_hash_table_contains(by_stem, file->stem))
            g_hash_table_insert(by_stem, file->stem, g_ptr_array_new());
        g_ptr_array_add(g_hash_table_lookup(by_stem, file->stem), file);
    }
    return by_stem;
}

gboolean source_file_any_picture(const GPtrArray *files)
{
    for (guint i = 0; i < files->len; i++) {
        if (((SourceFile *)files->pdata[i])->format->supplies & SUPPLIES_PICTURES)
            return TRUE;
    }
    return FALSE;
}

gboolean source_file_is_litter(const char *name)
{
    static const char *const names[] = {
        "Thumbs.db",    "ehthumbs.db", "desktop.ini",
        "__MACOSX",     "@eaDir",      "Icon\r",
        "$RECYCLE.BIN", "lost+found",  "System Volume Information",
        NULL,
    };
    return name[0] == '.' || g_str_has_prefix(name, "~$") || g_str_has_suffix(name, "~") ||
           g_str_has_suffix(name, ":Zone.Identifier") || utf8_is_one_of(name, names);
}

int source_file_compare_ocr(gconstpointer a, gconstpointer b)
{
    const SourceFile *first = *(SourceFile *const *)a;
    const SourceFile *second = *(SourceFile *const *)b;
    if ((first->type == SOURCE_OCR) != (second->type == SOURCE_OCR))
        return first->type == SOURCE_OCR ? -1 : 1;
    if (first->ocr_format != second->ocr_format)
        return first->ocr_format > second->ocr_format ? -1 : 1;
    return (first->size < second->size) - (first->size > second->size);
}
