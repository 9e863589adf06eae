#include "catalog/store.h"

#include "base/error.h"
#include "base/file.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

struct Store {
    char *folder;
    int lock;      /* Held shared while adding, and alone while sweeping; -1 otherwise. */
    char *scratch; /* NULL unless adding. */
    int scratch_count;
};

Store *store_new(const char *data_folder)
{
    Store *store = g_new0(Store, 1);
    store->folder = g_strdup(data_folder);
    store->lock = -1;
    return store;
}

static void release(Store *store)
{
    if (store->scratch != NULL)
        file_remove_tree(store->scratch);
    g_clear_pointer(&store->scratch, g_free);
    if (store->lock >= 0)
        close(store->lock);
    store->lock = -1;
}

void store_free(Store *store)
{
    release(store);
    g_free(store->folder);
    g_free(store);
}

const char *store_folder(const Store *store)
{
    return store->folder;
}

char *store_key(const char *area, const char *digest, const char *suffix)
{
    return g_strdup_printf("%s/%.2s/%s%s", area, digest, digest, suffix);
}

static char *path_of(const Store *store, const char *key)
{
    return g_build_filename(store->folder, key, NULL);
}

gboolean store_has(Store *store, const char *key)
{
    g_autofree char *path = path_of(store, key);
    return g_file_test(path, G_FILE_TEST_IS_REGULAR);
}

ByteSource *store_open(Store *store, const char *key, GError **error)
{
    g_autofree char *path = path_of(store, key);
    return byte_source_open(path, error);
}

GBytes *store_read(Store *store, const char *key, GError **error)
{
    g_autofree char *path = path_of(store, key);
    return file_read(path, error);
}

static gboolean take_lock(Store *store, int operation, GError **error)
{
    g_autofree char *path = path_of(store, "files.lock");
    store->lock = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (store->lock >= 0 && flock(store->lock, operation) == 0)
        return TRUE;
    error_from_errno(error, "lock", path);
    release(store);
    return FALSE;
}

gboolean store_begin_adding(Store *store, GError **error)
{
    if (store->scratch != NULL)
        return TRUE;
    g_autofree char *parent = path_of(store, "scratch");
    if (!take_lock(store, LOCK_SH, error) || !file_make_folder(parent, error))
        return FALSE;
    g_autofree char *scratch = g_build_filename(parent, "XXXXXX", NULL);
    if (g_mkdtemp(scratch) == NULL)
        return error_from_errno(error, "make the folder", scratch);
    store->scratch = file_real_path(scratch);
    return TRUE;
}

char *store_scratch_path(Store *store)
{
    g_assert(store->scratch != NULL);
    return g_strdup_printf("%s/%d.tmp", store->scratch, g_atomic_int_add(&store->scratch_count, 1));
}

/* Makes @folder, and whatever is missing above it, so that it survives a power cut. */
static gboolean make_lasting_folder(const char *folder, GError **error)
{
    if (g_file_test(folder, G_FILE_TEST_IS_DIR))
        return TRUE;
    g_autofree char *parent = g_path_get_dirname(folder);
    return make_lasting_folder(parent, error) && file_make_folder(folder, error) &&
           file_sync(parent, error);
}

gboolean store_put_scratch(Store *store, const char *key, const char *path, GError **error)
{
    g_autofree char *destination = path_of(store, key);
    g_autofree char *folder = g_path_get_dirname(destination);
    if (!file_sync(path, error) || !make_lasting_folder(folder, error))
        return FALSE;
    if (g_rename(path, destination) != 0)
        return error_from_errno(error, "write", destination);
    return file_sync(folder, error);
}

gboolean store_put_bytes(Store *store, const char *key, GBytes *bytes, GError **error)
{
    g_autofree char *path = store_scratch_path(store);
    return g_file_set_contents_full(path, g_bytes_get_data(bytes, NULL),
                                    (gssize)g_bytes_get_size(bytes), G_FILE_SET_CONTENTS_NONE, 0666,
                                    error) &&
           store_put_scratch(store, key, path, error);
}

gboolean store_put_copy(Store *store, const char *key, const char *path, GError **error)
{
    g_autofree char *destination = path_of(store, key);
    g_autofree char *folder = g_path_get_dirname(destination);
    if (!make_lasting_folder(folder, error))
        return FALSE;
    /* An upload has no name yet, so nobody else can change it, and it need not be copied. */
    struct stat status;
    gboolean is_linked = stat(path, &status) == 0 && status.st_nlink == 0 &&
                         linkat(AT_FDCWD, path, AT_FDCWD, destination, AT_SYMLINK_FOLLOW) == 0;
    return (is_linked || file_copy(path, destination, error)) && file_sync(destination, error) &&
           file_sync(folder, error);
}

char *store_fetch(Store *store, const char *key, GError **error)
{
    g_autofree char *path = path_of(store, key);
    if (access(path, R_OK) == 0)
        return g_steal_pointer(&path);
    error_from_errno(error, "read", path);
    return NULL;
}

gboolean store_begin_sweep(Store *store)
{
    release(store);
    if (!take_lock(store, LOCK_EX | LOCK_NB, NULL))
        return FALSE;
    g_autofree char *scratch = path_of(store, "scratch");
    file_remove_tree(scratch);
    return TRUE;
}

void store_remove(Store *store, const char *key)
{
    g_autofree char *path = path_of(store, key);
    g_autofree char *ocr = g_strconcat(path, STORE_OCR_SUFFIX, NULL);
    g_unlink(ocr);
    g_unlink(path);
}

void store_end_sweep(Store *store)
{
    release(store);
}
