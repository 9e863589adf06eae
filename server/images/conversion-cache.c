#include "server/images/conversion-cache.h"

#include "base/error.h"
#include "base/file.h"
#include "imaging/convert.h"

#include <glib/gstdio.h>
#include <utime.h>

#define REMEMBERED_FAILURES 1000
#define ABANDONED_AFTER_SECONDS 3600

struct ConversionCache {
    char *folder;
    Workers *workers;
    Lru *open_pyramids;
    Lru *files;    /* Of Entry, at the cost of their bytes. */
    Lru *failures; /* Of GRefString: their messages. */
    gboolean is_closing;

    GMutex lock;
    GCond finished;
    GHashTable *converting; /* Keys. */
};

typedef struct {
    ConversionCache *cache;
    char *key;
} Entry;

static char *path_for(const ConversionCache *cache, const char *key)
{
    return g_strconcat(cache->folder, "/", key, ".tif", NULL);
}

static void remove_file(gpointer data)
{
    Entry *entry = data;
    g_autofree char *path = path_for(entry->cache, entry->key);
    if (!entry->cache->is_closing) {
        g_unlink(path);
        lru_remove(entry->cache->open_pyramids, entry->key);
    }
    g_free(entry->key);
}

static void release_entry(gpointer entry)
{
    g_atomic_rc_box_release_full(entry, remove_file);
}

static void add_entry(ConversionCache *cache, const char *key, guint64 bytes)
{
    Entry *entry = g_atomic_rc_box_new(Entry);
    *entry = (Entry){cache, g_strdup(key)};
    lru_put(cache->files, key, entry, bytes);
    release_entry(entry);
}

typedef struct {
    char *key;
    GStatBuf status;
} Found;

static int oldest_first(gconstpointer a, gconstpointer b)
{
    time_t first = ((const Found *)a)->status.st_mtime;
    time_t second = ((const Found *)b)->status.st_mtime;
    return (first > second) - (first < second);
}

static void take_stock(ConversionCache *cache)
{
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(Found));
    g_autoptr(GDir) entries = g_dir_open(cache->folder, 0, NULL);
    for (const char *name = NULL; entries != NULL && (name = g_dir_read_name(entries)) != NULL;) {
        g_autofree char *path = g_build_filename(cache->folder, name, NULL);
        Found found = {0};
        if (g_stat(path, &found.status) != 0)
            continue;
        if (g_str_has_suffix(name, ".tif")) {
            found.key = file_stem(name);
            g_array_append_val(all, found);
        } else if (time(NULL) - found.status.st_mtime > ABANDONED_AFTER_SECONDS) {
            g_unlink(path);
        }
    }
    g_array_sort(all, oldest_first);
    for (guint i = 0; i < all->len; i++) {
        g_autofree char *key = g_array_index(all, Found, i).key;
        add_entry(cache, key, g_array_index(all, Found, i).status.st_size);
    }
}

ConversionCache *conversion_cache_new(const char *folder, guint64 bytes, Lru *open_pyramids,
                                      GError **error)
{
    if (!file_make_folder(folder, error))
        return NULL;
    ConversionCache *cache = g_new0(ConversionCache, 1);
    cache->folder = file_real_path(folder);
    cache->workers = workers_new();
    cache->open_pyramids = open_pyramids;
    cache->files = lru_new(bytes, g_atomic_rc_box_acquire, release_entry);
    cache->failures = lru_new(REMEMBERED_FAILURES, (LruRef)g_ref_string_acquire,
                              (GDestroyNotify)g_ref_string_release);
    cache->converting = g_hash_table_new(g_str_hash, g_str_equal);
    g_mutex_init(&cache->lock);
    g_cond_init(&cache->finished);
    take_stock(cache);
    return cache;
}

void conversion_cache_free(ConversionCache *cache)
{
    cache->is_closing = TRUE;
    lru_free(cache->files);
    lru_free(cache->failures);
    workers_free(cache->workers);
    g_hash_table_unref(cache->converting);
    g_mutex_clear(&cache->lock);
    g_cond_clear(&cache->finished);
    g_free(cache->folder);
    g_free(cache);
}

void conversion_cache_note_use(ConversionCache *cache, const char *key)
{
    Entry *entry = lru_get(cache->files, key);
    if (entry != NULL)
        release_entry(entry);
}

Pyramid *conversion_cache_open(ConversionCache *cache, const char *key)
{
    g_autofree char *path = path_for(cache, key);
    ByteSource *source = byte_source_open(path, NULL);
    if (source == NULL)
        return NULL;
    /* The date on the file carries the order of use over a restart. */
    g_utime(path, NULL);
    conversion_cache_note_use(cache, key);
    return pyramid_open(source, NULL);
}

static Pyramid *convert(ConversionCache *cache, const char *path, const char *key, GError **error)
{
    g_autofree char *destination = path_for(cache, key);
    g_autofree char *scratch = g_strdup_printf("%s.%08x", destination, g_random_int());
    lru_remove(cache->files, key);
    gboolean is_made =
        convert_scan(cache->workers, path, 0, scratch, error) && file_sync(scratch, error) &&
        (g_rename(scratch, destination) == 0 || error_from_errno(error, "write", destination));
    g_unlink(scratch);
    ByteSource *source = is_made ? byte_source_open(destination, error) : NULL;
    if (source == NULL)
        return NULL;

    /* One that is larger than the whole cache goes at once, but serves while it stays open. */
    add_entry(cache, key, source->size);
    Pyramid *pyramid = pyramid_open(source, error);
    if (pyramid != NULL)
        lru_put(cache->open_pyramids, key, pyramid, 1);
    return pyramid;
}

static Pyramid *convert_unless_known(ConversionCache *cache, const char *path, const char *key,
                                     GError **error)
{
    g_autoptr(GRefString) known_failure = lru_get(cache->failures, key);
    if (known_failure != NULL) {
        error_set(error, RECTO_ERROR_INVALID, "%s", known_failure);
        return NULL;
    }
    Pyramid *pyramid = lru_get(cache->open_pyramids, key);
    if (pyramid != NULL)
        return pyramid;

    GError *problem = NULL;
    pyramid = convert(cache, path, key, &problem);
    if (error_is(problem, RECTO_ERROR_INVALID)) {
        g_autoptr(GRefString) message = g_ref_string_new(problem->message);
        lru_put(cache->failures, key, message, 1);
    }
    if (problem != NULL)
        g_propagate_error(error, problem);
    return pyramid;
}

Pyramid *conversion_cache_convert(ConversionCache *cache, const char *path, const char *key,
                                  GError **error)
{
    g_mutex_lock(&cache->lock);
    while (g_hash_table_contains(cache->converting, key) ||
           g_hash_table_size(cache->converting) >= g_get_num_processors())
        g_cond_wait(&cache->finished, &cache->lock);
    g_hash_table_add(cache->converting, (char *)key);
    g_mutex_unlock(&cache->lock);

    Pyramid *pyramid = convert_unless_known(cache, path, key, error);

    g_mutex_lock(&cache->lock);
    g_hash_table_remove(cache->converting, key);
    g_cond_broadcast(&cache->finished);
    g_mutex_unlock(&cache->lock);
    return pyramid;
}
