#include "base/lru.h"

typedef struct {
    GList link; /* In Lru.by_use; its data is this entry. */
    char *key;
    gpointer value;
    gsize cost;
} Entry;

struct Lru {
    GMutex lock;
    GHashTable *by_key;
    GQueue by_use; /* Most recent first. */
    gsize budget;
    gsize spent;
    LruRef ref;
    GDestroyNotify unref;
};

Lru *lru_new(gsize budget, LruRef ref, GDestroyNotify unref)
{
    Lru *lru = g_new0(Lru, 1);
    g_mutex_init(&lru->lock);
    lru->by_key = g_hash_table_new(g_str_hash, g_str_equal);
    lru->budget = budget;
    lru->ref = ref;
    lru->unref = unref;
    return lru;
}

static void drop(Lru *lru, Entry *entry)
{
    g_hash_table_remove(lru->by_key, entry->key);
    g_queue_unlink(&lru->by_use, &entry->link);
    lru->spent -= entry->cost;
    lru->unref(entry->value);
    g_free(entry->key);
    g_free(entry);
}

gpointer lru_get(Lru *lru, const char *key)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lru->lock);
    Entry *entry = g_hash_table_lookup(lru->by_key, key);
    if (entry == NULL)
        return NULL;
    g_queue_unlink(&lru->by_use, &entry->link);
    g_queue_push_head_link(&lru->by_use, &entry->link);
    return lru->ref(entry->value);
}

void lru_put(Lru *lru, const char *key, gpointer value, gsize cost)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lru->lock);
    Entry *old = g_hash_table_lookup(lru->by_key, key);
    if (old != NULL)
        drop(lru, old);
    if (cost > lru->budget)
        return;
    while (lru->spent + cost > lru->budget)
        drop(lru, g_queue_peek_tail(&lru->by_use));

    Entry *entry = g_new0(Entry, 1);
    entry->link.data = entry;
    entry->key = g_strdup(key);
    entry->value = lru->ref(value);
    entry->cost = cost;
    lru->spent += cost;
    g_hash_table_insert(lru->by_key, entry->key, entry);
    g_queue_push_head_link(&lru->by_use, &entry->link);
}

void lru_remove(Lru *lru, const char *key)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lru->lock);
    Entry *entry = g_hash_table_lookup(lru->by_key, key);
    if (entry != NULL)
        drop(lru, entry);
}

void lru_free(Lru *lru)
{
    while (!g_queue_is_empty(&lru->by_use))
        drop(lru, g_queue_peek_tail(&lru->by_use));
    g_hash_table_unref(lru->by_key);
    g_mutex_clear(&lru->lock);
    g_free(lru);
}
