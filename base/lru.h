/* lru.h: a cache of reference-counted values that drops the least recently used. Thread-safe. */
#pragma once
#include <glib.h>

typedef struct Lru Lru;
typedef gpointer (*LruRef)(gpointer value);

/* The costs of the values kept never add up to more than @budget. */
Lru *lru_new(gsize budget, LruRef ref, GDestroyNotify unref);
/* A new reference to the value, or NULL. */
gpointer lru_get(Lru *lru, const char *key);
/* Keeps a reference of its own to @value, in place of any value that @key had. */
void lru_put(Lru *lru, const char *key, gpointer value, gsize cost);
void lru_remove(Lru *lru, const char *key);
void lru_free(Lru *lru);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Lru, lru_free)
