#include "ingest/delivery/unpack.h"

#include "base/error.h"
#include "base/file.h"
#include "base/limits.h"
#include "base/log.h"
#include "ingest/delivery/package-fault.h"
#include "ingest/delivery/zip-names.h"

#include <archive.h>
#include <archive_entry.h>
#include <fcntl.h>
#include <locale.h>
#include <unistd.h>

#define PIECE_BYTES (64 * 1024)
#define CITING_BYTES (8 * MEBIBYTE) /* Of the texts that are searched for a zip's names. */
#define CITING_BYTES_A_FILE MEBIBYTE

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Archive, archive_read_free)

typedef struct {
    locale_t utf8, before;
} Utf8Locale;

/* libarchive gives names in the locale's character set, and none that this cannot spell. */
static Utf8Locale enter_utf8_locale(void)
{
    locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
    return (Utf8Locale){utf8, uselocale(utf8)};
}

static void leave_utf8_locale(Utf8Locale *locale)
{
    uselocale(locale->before);
    if (locale->utf8 != NULL)
        freelocale(locale->utf8);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Utf8Locale, leave_utf8_locale)

static Archive *open_archive(const char *path)
{
    Archive *archive = archive_read_new();
    archive_read_support_format_zip_seekable(archive);
    archive_read_support_format_tar(archive);
    archive_read_support_format_7zip(archive);
    archive_read_support_filter_gzip(archive);
    archive_read_support_filter_bzip2(archive);
    archive_read_support_filter_xz(archive);
    archive_read_support_filter_zstd(archive);
    if (archive_read_open_filename(archive, path, (size_t)PIECE_BYTES) != ARCHIVE_OK)
        g_clear_pointer(&archive, archive_read_free);
    return archive;
}

typedef struct {
    Archive *archive;
    const char *path;
    const char *folder;
    guint64 bytes_left;
    gboolean is_package;
    const char *code_page; /* Of a zip's names; NULL if they are all UTF-8. */
} Unpacking;

static gboolean report_damage(const Unpacking *unpacking, GError **error)
{
    const char *cause =
        unpacking->archive != NULL ? archive_error_string(unpacking->archive) : NULL;
    if (cause == NULL)
        cause = "it is cut short, or no zip, tar or 7z";
    if (unpacking->is_package)
        return package_fault_set(error, PACKAGE_UNREADABLE, cause);
    return error_set(error, RECTO_ERROR_INVALID,
                     "%s: the archive cannot be read (%s); copy or pack it again", unpacking->path,
                     cause);
}

/* NULL if @name is absolute or climbs. */
static char *destination_for(const Unpacking *unpacking, const char *name)
{
    g_autofree char *slashed = g_strdelimit(g_strdup(name), "\\", '/');
    g_auto(GStrv) segments = g_strsplit(slashed, "/", -1);
    if (*slashed == '/' || g_strv_contains((const char *const *)segments, ".."))
        return NULL;
    return g_build_filename(unpacking->folder, slashed, NULL);
}

static gboolean copy_data(Unpacking *unpacking, int fd, const char *destination, GError **error)
{
    char piece[PIECE_BYTES];
    for (la_ssize_t count = 0;
         (count = archive_read_data(unpacking->archive, piece, sizeof piece)) != 0;) {
        if (count < 0)
            return report_damage(unpacking, error);
        if ((guint64)count > unpacking->bytes_left && unpacking->is_package)
            return package_fault_set(error, PACKAGE_TOO_LARGE,
                                     "> " G_STRINGIFY(LIMIT_ARCHIVE_GROWTH) ":1");
        if ((guint64)count > unpacking->bytes_left)
            return error_set(error, RECTO_ERROR_INVALID,
                             "%s: unpacks to more than the limit of %d times its size; unpack it "
                             "yourself, and import the folder",
                             unpacking->path, LIMIT_ARCHIVE_GROWTH);
        unpacking->bytes_left -= count;
        if (!file_write_all(fd, piece, count))
            return error_from_errno(error, "unpack", destination);
    }
    return TRUE;
}

/* A deposit is kept whole or not at all, so what an import would pass over refuses it. */
static gboolean check_package_entry(const Unpacking *unpacking, struct archive_entry *entry,
                                    const char *name, GError **error)
{
    g_autofree char *destination = destination_for(unpacking, name);
    if (destination == NULL)
        return package_fault_set(error, PACKAGE_ESCAPE, name);
    mode_t type = archive_entry_filetype(entry);
    if (archive_entry_hardlink(entry) != NULL || (type != AE_IFREG && type != AE_IFDIR))
        return package_fault_set(error, PACKAGE_LINK, name);

    guint depth = 0;
    for (const char *at = destination + strlen(unpacking->folder); *at != '\0'; at++)
        depth += *at == '/';
    return depth <= LIMIT_FOLDER_DEPTH || package_fault_set(error, PACKAGE_TOO_LARGE, name);
}

static gboolean unpack_entry(Unpacking *unpacking, struct archive_entry *entry, const char *name,
                             GError **error)
{
    const char *same_as = archive_entry_hardlink(entry);
    g_autofree char *destination = destination_for(unpacking, name);
    g_autofree char *original = same_as != NULL ? destination_for(unpacking, same_as) : NULL;
    if (destination == NULL || (same_as != NULL && original == NULL))
        return error_set(
            error, RECTO_ERROR_INVALID,
            "%s: the entry %s leads out of the archive; pack it again with relative paths",
            unpacking->path, name);
    if (same_as == NULL && archive_entry_filetype(entry) != AE_IFREG) {
        if (archive_entry_filetype(entry) != AE_IFDIR)
            log_warning("%s: %s is not read, since it is not an ordinary file", unpacking->path,
                        name);
        return TRUE;
    }

    /* tar stores a file that it is given twice as a link to itself. */
    if (g_strcmp0(original, destination) == 0)
        return TRUE;

    g_autofree char *parent = g_path_get_dirname(destination);
    if (!file_make_folder(parent, error))
        return FALSE;
    unlink(destination);
    /* tar stores a file that has two names once. */
    if (original != NULL)
        return link(original, destination) == 0 || error_from_errno(error, "unpack", destination);
    int fd = open(destination, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
    if (fd < 0)
        return error_from_errno(error, "unpack", destination);
    gboolean copied = copy_data(unpacking, fd, destination, error);
    close(fd);
    return copied;
}

static gboolean unpack_all(Unpacking *unpacking, GError **error)
{
    for (int count = 0; count <= LIMIT_ARCHIVE_ENTRIES; count++) {
        struct archive_entry *entry = NULL;
        int result = archive_read_next_header(unpacking->archive, &entry);
        if (result == ARCHIVE_EOF)
            return TRUE;
        if ((result != ARCHIVE_OK && result != ARCHIVE_WARN) ||
            archive_entry_pathname(entry) == NULL)
            return report_damage(unpacking, error);
        g_autofree char *name =
            zip_names_decode(archive_entry_pathname(entry), unpacking->code_page);
        if (unpacking->is_package && !check_package_entry(unpacking, entry, name, error))
            return FALSE;
        if (!unpack_entry(unpacking, entry, name, error))
            return FALSE;
    }
    if (unpacking->is_package)
        return package_fault_set(error, PACKAGE_TOO_LARGE, "> " G_STRINGIFY(LIMIT_ARCHIVE_ENTRIES));
    return error_set(error, RECTO_ERROR_INVALID,
                     "%s: has more than the limit of %d entries; split it", unpacking->path,
                     LIMIT_ARCHIVE_ENTRIES);
}

/* The name of the next entry, if this is a zip and has one. libarchive has put Info-ZIP's Unicode
 * path in its place, if there is one. */
static const char *next_zip_name(Archive *archive)
{
    struct archive_entry *entry = NULL;
    if (archive == NULL || archive_read_next_header(archive, &entry) < ARCHIVE_OK ||
        (archive_format(archive) & ARCHIVE_FORMAT_BASE_MASK) != ARCHIVE_FORMAT_ZIP ||
        archive_file_count(archive) > LIMIT_ARCHIVE_ENTRIES)
        return NULL;
    return archive_entry_pathname(entry);
}

/* Of a longer text, as many whole lines or tags as fit, so that no character is cut in two. */
static GBytes *read_start(Archive *archive)
{
    g_autofree char *start = g_malloc(CITING_BYTES_A_FILE);
    la_ssize_t length = archive_read_data(archive, start, CITING_BYTES_A_FILE);
    gboolean is_cut = length == CITING_BYTES_A_FILE;
    while (is_cut && length > 0 && start[length - 1] != '\n' && start[length - 1] != '>')
        length--;
    return g_bytes_new(start, MAX(length, 0));
}

/* The likeliest come first, since a book's OCR could use up the allowance. */
static GPtrArray *read_citing_texts(const char *path)
{
    GPtrArray *texts = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    gsize total = 0;
    for (int pass = 0; pass < 2; pass++) {
        g_autoptr(Archive) archive = open_archive(path);
        for (const char *name = NULL; total < CITING_BYTES && (name = next_zip_name(archive));) {
            if (zip_names_rank_citing(name) != pass + 1)
                continue;
            GBytes *text = read_start(archive);
            total += MAX(g_bytes_get_size(text), PIECE_BYTES / 16);
            g_ptr_array_add(texts, text);
        }
    }
    return texts;
}

static const char *find_code_page(const char *path)
{
    g_autoptr(Archive) archive = open_archive(path);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (const char *name = NULL; (name = next_zip_name(archive)) != NULL;) {
        if (!g_utf8_validate(name, -1, NULL))
            g_ptr_array_add(names, g_strdup(name));
    }
    if (names->len == 0)
        return NULL;
    g_autoptr(GPtrArray) texts = read_citing_texts(path);
    return zip_names_find_code_page(path, names, texts);
}

static gboolean unpack(const char *path, const char *folder, gboolean is_package, GError **error)
{
    g_auto(Utf8Locale) locale = enter_utf8_locale();
    g_autoptr(Archive) archive = open_archive(path);
    Unpacking unpacking = {
        archive,    path,
        folder,     MAX(file_size(path) * LIMIT_ARCHIVE_GROWTH, LIMIT_ARCHIVE_FREE_BYTES),
        is_package, find_code_page(path)};
    return archive != NULL ? unpack_all(&unpacking, error) : report_damage(&unpacking, error);
}

gboolean unpack_archive(const char *path, const char *folder, GError **error)
{
    return unpack(path, folder, FALSE, error);
}

gboolean unpack_is_whole(const char *path)
{
    g_autoptr(Archive) archive = open_archive(path);
    struct archive_entry *entry = NULL;
    int result = archive != NULL ? ARCHIVE_OK : ARCHIVE_FATAL;
    la_int64_t last_end = 0;
    while (result == ARCHIVE_OK || result == ARCHIVE_WARN) {
        last_end = archive_filter_bytes(archive, 0);
        result = archive_read_next_header(archive, &entry);
        if (result == ARCHIVE_OK || result == ARCHIVE_WARN)
            result = archive_read_data_skip(archive);
    }
    if (result != ARCHIVE_EOF)
        return FALSE;
    /* A tar that stops between two entries reads without a fault, but lacks its closing blocks. */
    gboolean is_tar = (archive_format(archive) & ARCHIVE_FORMAT_BASE_MASK) == ARCHIVE_FORMAT_TAR;
    return !is_tar || archive_filter_bytes(archive, 0) > last_end;
}

gboolean unpack_package(const char *path, const char *folder, GError **error)
{
    return unpack(path, folder, TRUE, error) &&
           (unpack_is_whole(path) ||
            package_fault_set(error, PACKAGE_UNREADABLE, "it is cut short"));
}

/* Into @content, unless that is NULL. */
static gboolean read_data(Archive *archive, const char *name, GByteArray *content,
                          guint64 *bytes_left, GError **error)
{
    guint8 piece[PIECE_BYTES];
    for (la_ssize_t count = 0; (count = archive_read_data(archive, piece, sizeof piece)) != 0;) {
        if (count < 0)
            return error_set(error, RECTO_ERROR_INVALID, "%s cannot be unpacked", name);
        if ((guint64)count > *bytes_left)
            return error_set(error, RECTO_ERROR_TOO_LARGE,
                             "it unpacks to more than the limit of %zu MiB; split it",
                             LIMIT_TEXT_FILE_BYTES / MEBIBYTE);
        *bytes_left -= count;
        if (content != NULL)
            g_byte_array_append(content, piece, count);
    }
    return TRUE;
}

static gboolean read_parts(Archive *archive, guint64 size, GHashTable *parts, GError **error)
{
    guint64 text_left = LIMIT_TEXT_FILE_BYTES;
    /* Pictures are not kept, and hardly shrink when they are packed. */
    guint64 others_left = LIMIT_TEXT_FILE_BYTES + size;
    struct archive_entry *entry = NULL;
    for (int result = 0; (result = archive_read_next_header(archive, &entry)) != ARCHIVE_EOF;) {
        const char *name = result >= ARCHIVE_WARN ? archive_entry_pathname(entry) : NULL;
        if (name == NULL)
            return error_set(error, RECTO_ERROR_INVALID, "a part has no readable header");
        g_autofree char *key = g_strdelimit(g_ascii_strdown(name, -1), "\\", '/');
        gboolean is_xml = g_str_has_suffix(key, ".xml") || g_str_has_suffix(key, ".rels");
        g_autoptr(GByteArray) content = is_xml ? g_byte_array_new() : NULL;
        if (!read_data(archive, name, content, is_xml ? &text_left : &others_left, error))
            return FALSE;
        if (is_xml)
            g_hash_table_insert(parts, g_steal_pointer(&key),
                                g_byte_array_free_to_bytes(g_steal_pointer(&content)));
    }
    return TRUE;
}

GHashTable *unpack_read_parts(const char *path, GError **error)
{
    g_auto(Utf8Locale) locale = enter_utf8_locale();
    g_autoptr(Archive) archive = open_archive(path);
    if (archive == NULL) {
        error_set(error, RECTO_ERROR_MEDIA_TYPE, "it is cut short, or no zip");
        return NULL;
    }
    g_autoptr(GHashTable) parts =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_bytes_unref);
    return read_parts(archive, file_size(path), parts, error) ? g_steal_pointer(&parts) : NULL;
}
