/* conversion-cache.h: pyramids made on demand, in a folder of bounded size. Thread-safe.
 * A key is fit to be a file's name, and differs whenever the source does. */
#pragma once
#include "base/lru.h"
#include "imaging/pyramid.h"

typedef struct ConversionCache ConversionCache;

/* What leaves the cache is taken out of @open_pyramids too, so that its space is really freed. */
ConversionCache *conversion_cache_new(const char *folder, guint64 bytes, Lru *open_pyramids,
                                      GError **error);
void conversion_cache_free(ConversionCache *cache);

/* NULL if there is no such conversion. */
Pyramid *conversion_cache_open(ConversionCache *cache, const char *key);
void conversion_cache_note_use(ConversionCache *cache, const char *key);
/* However many threads ask at once, one converts and the others wait for it. A file that is found
 * damaged is not tried again. */
Pyramid *conversion_cache_convert(ConversionCache *cache, const char *path, const char *key,
                                  GError **error);
