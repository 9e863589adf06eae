/* backend.h: where a store's files lie: in a folder or in a bucket. Private to the store. */
#pragma once

#include "imaging/byte-source.h"

typedef struct Shelf Shelf;

/* An implementation puts this first in its own struct. Any thread may call these. */
struct Shelf {
    gboolean (*has)(Shelf *shelf, const char *key);
    ByteSource *(*open)(Shelf *shelf, const char *key, GError **error);
    /* Returns once the content is durable. The file at @path is used up if it @is_scratch. */
    gboolean (*put)(Shelf *shelf, const char *key, const char *path, gboolean is_scratch,
                    GError **error);
    gboolean (*remove)(Shelf *shelf, const char *key);
    /* NULL unless the content is a local file. */
    char *(*locate)(Shelf *shelf, const char *key);
    void (*free)(Shelf *shelf);
};
