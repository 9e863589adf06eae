#include "ingest/delivery/unpack.h"

#include "base/error.h"
#include "base/file.h"
#include "base/limits.h"
#include "base/log.h"
#include "ingest/delivery/package-fault.h"

#include <archive.h>
#include <archive_entry.h>
#include <fcntl.h>
#include <locale.h>
#include <unistd.h>

#define PIECE_BYTES (64 * 1024)

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Archive, archive_read_free)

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
                                    GError **error)
{
    const char *name = archive_entry_pathname(entry);
    if (name == NULL)
        return report_damage(unpacking, error);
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

static gboolean unpack_entry(Unpacking *unpacking, struct archive_entry *entry, GError **error)
{
    const char *name = archive_entry_pathname(entry);
    const char *same_as = archive_entry_hardlink(entry);
    if (name == NULL)
        return report_damage(unpacking, error);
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
        if (result != ARCHIVE_OK && result != ARCHIVE_WARN)
            return report_damage(unpacking, error);
        if (unpacking->is_package && !check_package_entry(unpacking, entry, error))
            return FALSE;
        if (!unpack_entry(unpacking, entry, error))
            return FALSE;
    }
    if (unpacking->is_package)
        return package_fault_set(error, PACKAGE_TOO_LARGE, "> " G_STRINGIFY(LIMIT_ARCHIVE_ENTRIES));
    return error_set(error, RECTO_ERROR_INVALID,
                     "%s: has more than the limit of %d entries; split it", unpacking->path,
                     LIMIT_ARCHIVE_ENTRIES);
}

static gboolean unpack(const char *path, const char *folder, gboolean is_package, GError **error)
{
    /* libarchive gives names in the locale's character set, and none that this cannot spell. */
    locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
    locale_t before = uselocale(utf8);
    g_autoptr(Archive) archive = open_archive(path);
    Unpacking unpacking = {archive, path, folder,
                           MAX(file_size(path) * LIMIT_ARCHIVE_GROWTH, LIMIT_ARCHIVE_FREE_BYTES),
                           is_package};
    gboolean unpacked =
        archive != NULL ? unpack_all(&unpacking, error) : report_damage(&unpacking, error);
    uselocale(before);
    if (utf8 != NULL)
        freelocale(utf8);
    return unpacked;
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

static GBytes *read_data(Archive *archive)
{
    g_autoptr(GByteArray) content = g_byte_array_new();
    guint8 piece[PIECE_BYTES];
    for (la_ssize_t count = 0; (count = archive_read_data(archive, piece, sizeof piece)) != 0;) {
        if (count < 0 || content->len > LIMIT_TEXT_FILE_BYTES)
            return NULL;
        g_byte_array_append(content, piece, count);
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&content));
}

GBytes *unpack_read_entry(const char *path, const char *name)
{
    g_autoptr(Archive) archive = open_archive(path);
    struct archive_entry *entry = NULL;
    while (archive != NULL && archive_read_next_header(archive, &entry) == ARCHIVE_OK) {
        if (g_strcmp0(archive_entry_pathname(entry), name) == 0)
            return read_data(archive);
    }
    return NULL;
}
