/* compressed.h: reading a file that may be compressed with gzip, bzip2 or xz. The content decides
 * whether it is, not the name. */
#pragma once
#include <glib.h>

/* By a file's first bytes. */
gboolean compressed_sniff(const guint8 *head, gsize length);

/* The first @length bytes of the content, or as many as can be read. */
GBytes *compressed_read_head(const char *path, gsize length);
/* As file_read(), for a compressed file. */
GBytes *compressed_read(const char *path, GError **error);
/* Writes the content to the new file @destination. */
gboolean compressed_expand(const char *path, const char *destination, GError **error);
