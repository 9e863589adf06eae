#include "ingest/fetch/downloads.h"

#include "base/error.h"
#include "base/file.h"
#include "base/utf8.h"
#include "ingest/delivery/locate.h"
#include "ingest/fetch/image-info.h"
#include "ingest/fetch/image-service.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#define KEY_DIGITS 32
#define LONGEST_NAME 200
/* Takes the place of a picture that has been converted, and holds its digest. */
#define CONVERTED_SUFFIX ".converted"

struct Downloads {
    Store *store;
    Workers *workers;
    Fetcher *fetcher;
    char *folder;
    int lock_fd;
    gboolean has_failure; /* Atomic. */

    GMutex lock;
    GHashTable *users; /* How many pages that are not built yet have each picture, by its path. */
};

static char *make_folder(const char *parent, const char *key, GError **error)
{
    Sha256 digest = digest_text(key);
    digest.hex[KEY_DIGITS] = '\0';
    g_autofree char *path = g_build_filename(parent, digest.hex, NULL);
    return file_make_folder(path, error) ? g_steal_pointer(&path) : NULL;
}

/* The process that held the lock may have removed the folder before it let go. */
static int lock_folder(const char *parent, const char *key, char **folder, GError **error)
{
    while ((*folder = make_folder(parent, key, error)) != NULL) {
        int fd = open(*folder, O_RDONLY | O_CLOEXEC);
        struct stat status = {0};
        if (fd < 0 || flock(fd, LOCK_EX) != 0 || fstat(fd, &status) != 0 || status.st_nlink > 0)
            return fd;
        close(fd);
        g_free(*folder);
    }
    return -1;
}

Downloads *downloads_new(Store *store, Workers *workers, const char *const *sources, GError **error)
{
    g_autofree char *folder = NULL;
    int lock_fd = -1;
    if (store != NULL) {
        g_autofree char *parent = g_build_filename(store_folder(store), "downloads", NULL);
        g_autofree char *key = g_strjoinv("\n", (char **)sources);
        lock_fd = lock_folder(parent, key, &folder, error);
    } else {
        folder = g_dir_make_tmp("recto-XXXXXX", error);
    }
    if (folder == NULL)
        return NULL;
    Downloads *downloads = g_new(Downloads, 1);
    *downloads = (Downloads){.store = store,
                             .workers = workers,
                             .fetcher = fetcher_new(),
                             .folder = g_steal_pointer(&folder),
                             .lock_fd = lock_fd,
                             .users = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    g_mutex_init(&downloads->lock);
    return downloads;
}

void downloads_free(Downloads *downloads, gboolean is_complete)
{
    /* An item that failed for another reason needs other files, not these again. */
    if (is_complete || !downloads->has_failure || downloads->store == NULL)
        file_remove_tree(downloads->folder);
    else
        g_rmdir(downloads->folder);
    if (downloads->lock_fd >= 0)
        close(downloads->lock_fd);
    fetcher_free(downloads->fetcher);
    g_hash_table_unref(downloads->users);
    g_mutex_clear(&downloads->lock);
    g_free(downloads->folder);
    g_free(downloads);
}

/* Each file has a folder to itself, so that it can go by the name that its address gives it.
 * @stem, if it is not NULL, takes the place of all but the extension. */
static char *path_for(const Downloads *downloads, const char *url, const char *stem, GError **error)
{
    g_autofree char *folder = make_folder(downloads->folder, url, error);
    g_autofree char *link = g_strdup(url);
    if (g_str_has_suffix(link, IMAGE_INFO_SUFFIX))
        link[strlen(link) - strlen(IMAGE_INFO_SUFFIX)] = '\0';
    g_autofree char *name = locate_file_name(link);
    g_autofree char *plain = file_name_uncompressed(name);
    const char *dot = *file_extension(plain) != '\0' ? "." : "";
    g_autofree char *chosen =
        stem != NULL ? g_strconcat(stem, dot, file_extension(plain), NULL) : g_strdup(name);
    g_autofree char *clean = g_strdelimit(utf8_clean_line(chosen), "/", '_');
    if (folder == NULL)
        return NULL;
    gboolean is_usable = *clean != '\0' && *clean != '.' && strlen(clean) <= LONGEST_NAME;
    return g_build_filename(folder, is_usable ? clean : "download", NULL);
}

/* @path may be NULL. Its folder goes, unless part of the file has come. */
static SourceFile *fail(Downloads *downloads, const char *path)
{
    g_autofree char *folder = path != NULL ? g_path_get_dirname(path) : NULL;
    if (folder != NULL)
        g_rmdir(folder);
    g_atomic_int_set(&downloads->has_failure, TRUE);
    return NULL;
}

/* Returns the new count. */
static int count_user(Downloads *downloads, const char *path, int change)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&downloads->lock);
    int count = GPOINTER_TO_INT(g_hash_table_lookup(downloads->users, path)) + change;
    if (count > 0)
        g_hash_table_insert(downloads->users, g_strdup(path), GINT_TO_POINTER(count));
    else
        g_hash_table_remove(downloads->users, path);
    return count;
}

static SourceFile *find_converted(const Downloads *downloads, const char *path)
{
    g_autofree char *note = g_strconcat(path, CONVERTED_SUFFIX, NULL);
    g_autofree char *digest = NULL;
    gsize length = 0;
    if (downloads->store == NULL || !g_file_get_contents(note, &digest, &length, NULL) ||
        length + 1 != sizeof(Sha256))
        return NULL;
    g_autofree char *key = store_key("images", digest, ".tif");
    return store_has(downloads->store, key) ? source_file_new_converted(path, digest) : NULL;
}

static gboolean save_picture(const Downloads *downloads, const Link *link, const char *path,
                             GError **error)
{
    return g_str_has_suffix(link->url, IMAGE_INFO_SUFFIX)
               ? image_service_save(downloads->fetcher, downloads->workers, link, path, error)
               : fetcher_save(downloads->fetcher, link, path, error);
}

SourceFile *downloads_get_picture(Downloads *downloads, const Link *link, GError **error)
{
    g_autofree char *path = path_for(downloads, link->url, NULL, error);
    if (path == NULL)
        return fail(downloads, path);
    count_user(downloads, path, 1);
    g_autoptr(SourceFile) file = find_converted(downloads, path);
    if (file != NULL)
        return g_steal_pointer(&file);
    if (file_size(path) == 0 && !save_picture(downloads, link, path, error))
        return fail(downloads, path);

    file = source_file_new(path);
    if (file->is_picture_by_content)
        return g_steal_pointer(&file);
    g_unlink(path);
    error_set(error, RECTO_ERROR_INVALID, "what it sent is no picture, but perhaps a web page");
    return fail(downloads, path);
}

SourceFile *downloads_get_text(Downloads *downloads, const Link *link, const char *page,
                               GError **error)
{
    g_autofree char *path = path_for(downloads, link->url, page, error);
    if (path == NULL ||
        (file_size(path) == 0 && !fetcher_save_text(downloads->fetcher, link, path, NULL, error)))
        return fail(downloads, path);
    return source_file_new(path);
}

SourceFile *downloads_get_document(Downloads *downloads, const Link *link, Link *base,
                                   GError **error)
{
    g_autofree char *path = path_for(downloads, link->url, NULL, error);
    if (path == NULL || !fetcher_save_text(downloads->fetcher, link, path, base, error))
        return fail(downloads, path);
    return source_file_new(path);
}

void downloads_drop_document(const SourceFile *document)
{
    g_autofree char *folder = g_path_get_dirname(document->path);
    g_unlink(document->path);
    g_rmdir(folder);
}

void downloads_release(Downloads *downloads, SourceFile *picture)
{
    if (picture->type != SOURCE_IMAGE || !file_is_within(picture->path, downloads->folder) ||
        count_user(downloads, picture->path, -1) > 0)
        return;
    g_autofree char *note = g_strconcat(picture->path, CONVERTED_SUFFIX, NULL);
    const char *digest = source_file_digest(picture, NULL);
    if (digest != NULL &&
        g_file_set_contents_full(note, digest, -1, G_FILE_SET_CONTENTS_NONE, 0666, NULL))
        g_unlink(picture->path);
}

guint64 downloads_count_bytes(const Downloads *downloads)
{
    return fetcher_count_bytes(downloads->fetcher);
}
