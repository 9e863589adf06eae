/* block-cache.h: blocks of remote objects, kept in one local file that goes with its process. When
 * it is full, those that have not been read for longest make room. Thread-safe. */
#pragma once

#include <glib.h>

#define BLOCK_BYTES (32 * (gsize)1024)

typedef struct BlockCache BlockCache;

BlockCache *block_cache_new(const char *folder, guint64 bytes);
void block_cache_free(BlockCache *cache);

/* FALSE unless every block of the range is there. */
gboolean block_cache_read(BlockCache *cache, const char *key, guint64 offset, void *buffer,
                          gsize length);
/* The size of the whole object, if its first block is there. */
gboolean block_cache_find_size(BlockCache *cache, const char *key, guint64 *size);
/* @offset is that of a block, and @bytes end with one or with the object. A full disk only leaves
 * them out. */
void block_cache_write(BlockCache *cache, const char *key, guint64 size, guint64 offset,
                       GBytes *bytes);
/* For an object that has been replaced or removed. */
void block_cache_forget(BlockCache *cache, const char *key);
