/* digest.h: checksums, in lower-case hexadecimal. Nettle, because it uses the processor's SHA
 * instructions where GLib does not, and every imported byte passes through here. */
#pragma once
#include <glib.h>

typedef struct {
    char hex[65];
} Sha256;

typedef struct {
    char hex[33];
} Md5;

Sha256 digest_sha256(const void *data, gsize length);
Sha256 digest_text(const char *text);
Sha256 digest_bytes(GBytes *bytes);
Md5 digest_md5(GBytes *bytes);
/* Reads the file once, in pieces. @md5 may be NULL. */
gboolean digest_file(const char *path, Sha256 *sha256, Md5 *md5, GError **error);

typedef gboolean (*DigestReader)(gpointer source, guint64 offset, void *buffer, gsize length);
/* Of the first @length bytes of @source. FALSE if @read fails. */
gboolean digest_pieces(DigestReader read, gpointer source, guint64 length, Sha256 *sha256);
