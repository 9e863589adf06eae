#include "ingest/identify/compressed.h"

#include "base/cleanup.h"
#include "base/error.h"
#include "base/file.h"
#include "base/limits.h"

#include <archive.h>

#define PIECE_BYTES ((gsize)64 * 1024)

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Archive, archive_read_free)

gboolean compressed_sniff(const guint8 *head, gsize length)
{
    static const char *const signatures[] = {"\x1f\x8b\x08", "\xfd\x37zXZ"};
    for (gsize i = 0; i < G_N_ELEMENTS(signatures); i++) {
        if (length >= strlen(signatures[i]) &&
            memcmp(head, signatures[i], strlen(signatures[i])) == 0)
            return TRUE;
    }
    /* A text could begin with "BZh" too, but not go on with the mark of a block or of the end. */
    return length >= 10 && memcmp(head, "BZh", 3) == 0 &&
           (memcmp(head + 4, "1AY&SY", 6) == 0 || memcmp(head + 4, "\x17rE8P\x90", 6) == 0);
}

/* @status is ARCHIVE_OK if there is content to read, and ARCHIVE_EOF if that is empty. */
static Archive *open_stream(const char *path, int *status)
{
    Archive *archive = archive_read_new();
    archive_read_support_format_raw(archive);
    archive_read_support_format_empty(archive);
    archive_read_support_filter_gzip(archive);
    archive_read_support_filter_bzip2(archive);
    archive_read_support_filter_xz(archive);
    struct archive_entry *entry = NULL;
    *status = archive_read_open_filename(archive, path, PIECE_BYTES);
    if (*status == ARCHIVE_OK)
        *status = archive_read_next_header(archive, &entry);
    return archive;
}

GBytes *compressed_read_head(const char *path, gsize length)
{
    int status = ARCHIVE_OK;
    g_autoptr(Archive) archive = open_stream(path, &status);
    char *head = g_malloc(length);
    la_ssize_t count = status == ARCHIVE_OK ? archive_read_data(archive, head, length) : 0;
    return g_bytes_new_take(head, MAX(count, 0));
}

static gboolean report_damage(Archive *archive, const char *path, GError **error)
{
    const char *cause = archive_error_string(archive);
    return error_set(error, RECTO_ERROR_INVALID, "%s: cannot be decompressed (%s); copy it again",
                     path, cause != NULL ? cause : "it is cut short");
}

static gboolean copy_content(const char *path, FILE *output, guint64 most_bytes, GError **error)
{
    int status = ARCHIVE_OK;
    g_autoptr(Archive) archive = open_stream(path, &status);
    if (status != ARCHIVE_OK)
        return status == ARCHIVE_EOF || report_damage(archive, path, error);

    char piece[PIECE_BYTES];
    guint64 total = 0;
    for (la_ssize_t count = 0; (count = archive_read_data(archive, piece, sizeof piece)) != 0;) {
        if (count < 0)
            return report_damage(archive, path, error);
        total += count;
        if (total > most_bytes)
            return error_set(error, RECTO_ERROR_INVALID,
                             "%s: decompresses to more than the limit of %" G_GUINT64_FORMAT
                             " MiB for this file; decompress it yourself",
                             path, most_bytes / MEBIBYTE);
        if (fwrite(piece, count, 1, output) != 1)
            return error_from_errno(error, "decompress", path);
    }
    return fflush(output) == 0 || error_from_errno(error, "decompress", path);
}

static guint64 growth_limit(const char *path)
{
    return MAX(file_size(path) * LIMIT_ARCHIVE_GROWTH, LIMIT_ARCHIVE_FREE_BYTES);
}

GBytes *compressed_read(const char *path, GError **error)
{
    char *data = NULL;
    gsize length = 0;
    FILE *memory = open_memstream(&data, &length);
    if (memory == NULL) {
        error_from_errno(error, "decompress", path);
        return NULL;
    }
    gboolean is_whole =
        copy_content(path, memory, MIN(growth_limit(path), LIMIT_TEXT_FILE_BYTES), error);
    fclose(memory);
    g_autoptr(GBytes) bytes = g_bytes_new_with_free_func(data, length, free, data);
    return is_whole ? g_steal_pointer(&bytes) : NULL;
}

gboolean compressed_expand(const char *path, const char *destination, GError **error)
{
    g_autoptr(FILE) output = fopen(destination, "wbxe");
    if (output == NULL)
        return error_from_errno(error, "write", destination);
    return copy_content(path, output, growth_limit(path), error);
}
