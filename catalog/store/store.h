/* store.h: the files of a catalogue, by key. A key names its content, so what is stored under
 * one never changes. Thread-safe. */
#pragma once
#include "catalog/db/lock.h"
#include "imaging/byte-source.h"

/* What OCR made of a picture is kept under its key with this added, and goes when that goes. */
#define STORE_OCR_SUFFIX ".hocr"

typedef struct Store Store;

const char *store_folder(const Store *store);

/* Such as "images/ab/ab12....tif". */
char *store_key(const char *area, const char *digest, const char *suffix);

gboolean store_has(Store *store, const char *key);
ByteSource *store_open(Store *store, const char *key, GError **error);
GBytes *store_read(Store *store, const char *key, GError **error);

/* Declares that this process is adding files, which keeps others from collecting them as garbage
 * before the catalogue refers to them. Needed for the next three; lasts until the store is freed.
 */
gboolean store_begin_adding(Store *store, GError **error);
/* A new name in this process's scratch folder. */
char *store_scratch_path(Store *store);
/* Waits until no other process, anywhere, is making the file for @key. */
Lock *store_lock_key(Store *store, const char *key, GError **error);
/* Each returns once the content is durable. The first moves a scratch file. */
gboolean store_put_scratch(Store *store, const char *key, const char *path, GError **error);
gboolean store_put_bytes(Store *store, const char *key, GBytes *bytes, GError **error);

/* For a key that is new, and that the catalogue has a note of already. */
gboolean store_put_copy(Store *store, const char *key, const char *path, GError **error);
/* A path at which the content can be read, while this process is adding. */
char *store_fetch(Store *store, const char *key, GError **error);

/* For garbage collection. TRUE if no other process is adding; then none can begin until
 * store_end_gc(). Also clears the scratch files that killed processes left. */
gboolean store_begin_gc(Store *store);
/* FALSE if it may still be there. */
gboolean store_remove(Store *store, const char *key);
void store_end_gc(Store *store);
