#include "catalog/store/s3/block-cache.h"

#include "base/file.h"

#include <unistd.h>

typedef struct {
    GList node; /* In `by_use`. */
    char *key;  /* A GRefString; NULL while the slot holds nothing. */
    guint64 number, object_size;
    guint64 offset; /* In the file. */
    guint users;    /* It is not given away while it is being read or written. */
} Slot;

struct BlockCache {
    char *folder;
    int fd; /* -1 until it is needed. */
    guint64 most_slots;
    GMutex lock;
    GHashTable *filled; /* Of Slot. */
    GQueue by_use;      /* Every slot, the most recently used first. */
};

static guint hash_slot(gconstpointer slot)
{
    return g_str_hash(((const Slot *)slot)->key) +
           (guint)((const Slot *)slot)->number * 2654435761U;
}

static gboolean slots_are_equal(gconstpointer a, gconstpointer b)
{
    return ((const Slot *)a)->number == ((const Slot *)b)->number &&
           g_str_equal(((const Slot *)a)->key, ((const Slot *)b)->key);
}

BlockCache *block_cache_new(const char *folder, guint64 bytes)
{
    BlockCache *cache = g_new0(BlockCache, 1);
    cache->folder = g_strdup(folder);
    cache->fd = -1;
    cache->most_slots = bytes / BLOCK_BYTES;
    cache->filled = g_hash_table_new(hash_slot, slots_are_equal);
    g_mutex_init(&cache->lock);
    return cache;
}

void block_cache_free(BlockCache *cache)
{
    for (GList *node = NULL; (node = g_queue_pop_head_link(&cache->by_use)) != NULL;) {
        Slot *slot = node->data;
        g_clear_pointer(&slot->key, g_ref_string_release);
        g_free(slot);
    }
    if (cache->fd >= 0)
        close(cache->fd);
    g_hash_table_unref(cache->filled);
    g_mutex_clear(&cache->lock);
    g_free(cache->folder);
    g_free(cache);
}

static Slot *use(BlockCache *cache, Slot *slot)
{
    if (slot != NULL) {
        slot->users++;
        g_queue_unlink(&cache->by_use, &slot->node);
        g_queue_push_head_link(&cache->by_use, &slot->node);
    }
    return slot;
}

static Slot *find(BlockCache *cache, const char *key, guint64 number)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&cache->lock);
    return use(cache,
               g_hash_table_lookup(cache->filled, &(Slot){.key = (char *)key, .number = number}));
}

static void let_go(BlockCache *cache, Slot *slot)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&cache->lock);
    slot->users--;
}

gboolean block_cache_read(BlockCache *cache, const char *key, guint64 offset, void *buffer,
                          gsize length)
{
    for (gsize done = 0; done < length;) {
        Slot *slot = find(cache, key, (offset + done) / BLOCK_BYTES);
        if (slot == NULL)
            return FALSE;
        gsize within = (offset + done) % BLOCK_BYTES;
        gsize count = MIN(BLOCK_BYTES - within, length - done);
        gboolean is_read =
            file_read_at(cache->fd, slot->offset + within, (char *)buffer + done, count);
        let_go(cache, slot);
        if (!is_read)
            return FALSE;
        done += count;
    }
    return TRUE;
}

gboolean block_cache_find_size(BlockCache *cache, const char *key, guint64 *size)
{
    Slot *slot = find(cache, key, 0);
    if (slot == NULL)
        return FALSE;
    *size = slot->object_size;
    let_go(cache, slot);
    return TRUE;
}

static void empty(BlockCache *cache, Slot *slot)
{
    g_hash_table_remove(cache->filled, slot);
    g_clear_pointer(&slot->key, g_ref_string_release);
}

/* An empty slot, or NULL if all are in use. */
static Slot *make_room(BlockCache *cache)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&cache->lock);
    if (cache->fd < 0 && (cache->fd = file_open_unnamed(cache->folder)) < 0)
        return NULL;
    if (cache->by_use.length < cache->most_slots) {
        Slot *fresh = g_new0(Slot, 1);
        fresh->node.data = fresh;
        fresh->offset = cache->by_use.length * BLOCK_BYTES;
        g_queue_push_tail_link(&cache->by_use, &fresh->node);
    }
    GList *node = cache->by_use.tail;
    while (node != NULL && ((Slot *)node->data)->users > 0)
        node = node->prev;
    Slot *slot = node != NULL ? node->data : NULL;
    if (slot != NULL && slot->key != NULL)
        empty(cache, slot);
    return use(cache, slot);
}

/* Another thread may have fetched the same block meanwhile. */
static void fill(BlockCache *cache, Slot *slot, const Slot *content)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&cache->lock);
    if (g_hash_table_contains(cache->filled, content))
        return;
    slot->key = g_ref_string_acquire(content->key);
    slot->number = content->number;
    slot->object_size = content->object_size;
    g_hash_table_add(cache->filled, slot);
}

void block_cache_write(BlockCache *cache, const char *key, guint64 size, guint64 offset,
                       GBytes *bytes)
{
    g_autoptr(GRefString) shared_key = g_ref_string_new(key);
    gsize length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    for (gsize done = 0; done < length; done += BLOCK_BYTES) {
        Slot *slot = make_room(cache);
        if (slot == NULL)
            return;
        gsize count = MIN(BLOCK_BYTES, length - done);
        if (pwrite(cache->fd, data + done, count, (off_t)slot->offset) == (ssize_t)count)
            fill(cache, slot,
                 &(Slot){.key = shared_key,
                         .number = (offset + done) / BLOCK_BYTES,
                         .object_size = size});
        let_go(cache, slot);
    }
}

void block_cache_forget(BlockCache *cache, const char *key)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&cache->lock);
    for (const GList *node = cache->by_use.head; node != NULL; node = node->next) {
        Slot *slot = node->data;
        if (g_strcmp0(slot->key, key) == 0)
            empty(cache, slot);
    }
}
