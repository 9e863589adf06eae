/* byte-source.h: a stored file, read by byte range. All that imaging knows of storage. */
#pragma once
#include <glib.h>

typedef struct ByteSource ByteSource;

/* An implementation puts this first in its own struct. Any thread may read. */
struct ByteSource {
    char *name; /* For messages. */
    guint64 size;
    gboolean (*read)(ByteSource *source, guint64 offset, void *buffer, gsize length);
    void (*close)(ByteSource *source);
    gboolean is_remote; /* A read may take seconds, and fail with EAGAIN. */
    /* The open file that holds the bytes, from *@start on. NULL unless there is one. */
    int (*find_file)(ByteSource *source, guint64 *start);
};

/* Takes over @fd. */
ByteSource *byte_source_new_for_fd(int fd, const char *name);
ByteSource *byte_source_new_for_bytes(GBytes *bytes, const char *name);
ByteSource *byte_source_open(const char *path, GError **error);
/* A part of @whole, which must be a file. @owner keeps that open, until @release is called on it.
 */
ByteSource *byte_source_new_part(ByteSource *whole, guint64 start, guint64 size, gpointer owner,
                                 GDestroyNotify release);
/* Reads exactly @length bytes. */
gboolean byte_source_read(ByteSource *source, guint64 offset, void *buffer, gsize length,
                          GError **error);
GBytes *byte_source_read_bytes(ByteSource *source, guint64 offset, gsize length, GError **error);
void byte_source_free(ByteSource *source);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ByteSource, byte_source_free)
