#include "base/file.h"

#include "base/cleanup.h"
#include "base/error.h"
#include "base/limits.h"
#include "base/utf8.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/sendfile.h>
#include <unistd.h>

#define LONGEST_EXTENSION 5

GBytes *file_read(const char *path, GError **error)
{
    if (file_size(path) > LIMIT_TEXT_FILE_BYTES) {
        error_set(error, RECTO_ERROR_INVALID,
                  "%s: larger than the limit of %zu MiB for a text file; split it", path,
                  LIMIT_TEXT_FILE_BYTES / MEBIBYTE);
        return NULL;
    }
    char *data = NULL;
    gsize length = 0;
    if (!g_file_get_contents(path, &data, &length, error))
        return NULL;
    return g_bytes_new_take(data, length);
}

gboolean file_read_at(int fd, guint64 offset, void *buffer, gsize length)
{
    for (gsize done = 0; done < length;) {
        ssize_t count = pread(fd, (char *)buffer + done, length - done, (off_t)(offset + done));
        if (count == 0)
            errno = ENODATA;
        if (count <= 0 && errno != EINTR)
            return FALSE;
        done += MAX(count, 0);
    }
    return TRUE;
}

gboolean file_write_all(int fd, const void *data, gsize length)
{
    for (gsize done = 0; done < length;) {
        ssize_t count = write(fd, (const char *)data + done, length - done);
        if (count < 0 && errno != EINTR)
            return FALSE;
        done += MAX(count, 0);
    }
    return TRUE;
}

int file_open_unnamed(const char *folder)
{
    int fd = open(folder, O_TMPFILE | O_RDWR | O_CLOEXEC, 0666);
    if (fd >= 0)
        return fd;
    /* Not every file system has those. */
    g_autofree char *path = g_build_filename(folder, "unnamed-XXXXXX", NULL);
    fd = g_mkstemp_full(path, O_RDWR | O_CLOEXEC, 0600);
    if (fd >= 0)
        unlink(path);
    return fd;
}

char *file_path_of_descriptor(int fd)
{
    return g_strdup_printf("/proc/%d/fd/%d", getpid(), fd);
}

gboolean file_copy(const char *from, const char *to, GError **error)
{
    g_autoptr(FILE) source = fopen(from, "rbe");
    g_autoptr(FILE) copy = source != NULL ? fopen(to, "wbe") : NULL;
    if (copy == NULL)
        return error_from_errno(error, source == NULL ? "read" : "write",
                                source == NULL ? from : to);
    for (ssize_t count = 1; count != 0;) {
        count = sendfile(fileno(copy), fileno(source), NULL, 64 * MEBIBYTE);
        if (count < 0 && errno != EINTR)
            return error_from_errno(error, "write", to);
    }
    return TRUE;
}

gboolean file_sync(const char *path, GError **error)
{
    int fd = open(path, O_RDONLY | O_CLOEXEC);
    if (fd < 0)
        return error_from_errno(error, "open", path);
    gboolean synced = fsync(fd) == 0 || error_from_errno(error, "write to the disk", path);
    close(fd);
    return synced;
}

gboolean file_make_folder(const char *path, GError **error)
{
    return g_mkdir_with_parents(path, 0777) == 0 ||
           error_from_errno(error, "make the folder", path);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
    remove(path);
    return 0;
}

void file_remove_tree(const char *path)
{
    nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

guint64 file_size(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 ? status.st_size : 0;
}

char *file_real_path(const char *path)
{
    char resolved[PATH_MAX];
    return g_strdup(realpath(path, resolved));
}

gboolean file_is_within(const char *path, const char *folder)
{
    if (!g_str_has_prefix(path, folder))
        return FALSE;
    char next = path[strlen(folder)];
    return next == '\0' || next == '/' || g_str_has_suffix(folder, "/");
}

const char *file_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

const char *file_extension(const char *path)
{
    const char *name = file_name(path);
    const char *dot = strrchr(name, '.');
    /* The end of an accession number such as 1995.1231 is no extension. */
    if (dot == NULL || dot == name || !g_ascii_isalpha(dot[1]) ||
        strlen(dot + 1) > LONGEST_EXTENSION)
        return name + strlen(name);
    return dot + 1;
}

char *file_stem(const char *path)
{
    const char *name = file_name(path);
    const char *extension = file_extension(path);
    return *extension == '\0' ? g_strdup(name) : g_strndup(name, extension - name - 1);
}

char *file_name_uncompressed(const char *path)
{
    static const char *const extensions[] = {"gz", "bz2", "xz", NULL};
    return utf8_is_one_of(file_extension(path), extensions) ? file_stem(path)
                                                            : g_strdup(file_name(path));
}
