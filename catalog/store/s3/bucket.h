/* bucket.h: objects in an S3-compatible store. Thread-safe.
 *
 * What may pass is tried again, with longer and longer pauses, and is then RECTO_ERROR_BUSY. An
 * object that is not there is RECTO_ERROR_NOT_FOUND. */
#pragma once

#include "catalog/db/location.h"

typedef struct Bucket Bucket;

Bucket *bucket_new(const Location *location, GError **error);
void bucket_free(Bucket *bucket);

/* Up to @length bytes from @offset, in one request. @size gets the whole object's. */
GBytes *bucket_get(Bucket *bucket, const char *key, guint64 offset, gsize length, guint64 *size,
                   GError **error);
gboolean bucket_has(Bucket *bucket, const char *key, GError **error);
/* A large file goes up in parts, and appears only when it is whole. */
gboolean bucket_put(Bucket *bucket, const char *key, const char *path, GError **error);
gboolean bucket_delete(Bucket *bucket, const char *key, GError **error);
