#include "base/digest.h"

#include "base/cleanup.h"
#include "base/error.h"
#include "base/limits.h"

#include <nettle/base16.h>
#include <nettle/md5.h>
#include <nettle/sha2.h>
#include <string.h>

static Sha256 finish_sha256(struct sha256_ctx *context)
{
    guint8 raw[SHA256_DIGEST_SIZE];
    Sha256 digest = {0};
    sha256_digest(context, sizeof raw, raw);
    base16_encode_update(digest.hex, sizeof raw, raw);
    return digest;
}

static Md5 finish_md5(struct md5_ctx *context)
{
    guint8 raw[MD5_DIGEST_SIZE];
    Md5 digest = {0};
    md5_digest(context, sizeof raw, raw);
    base16_encode_update(digest.hex, sizeof raw, raw);
    return digest;
}

Sha256 digest_sha256(const void *data, gsize length)
{
    struct sha256_ctx context;
    sha256_init(&context);
    sha256_update(&context, length, data);
    return finish_sha256(&context);
}

Sha256 digest_text(const char *text)
{
    return digest_sha256(text, strlen(text));
}

Sha256 digest_bytes(GBytes *bytes)
{
    return digest_sha256(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

Md5 digest_md5(GBytes *bytes)
{
    struct md5_ctx context;
    md5_init(&context);
    md5_update(&context, g_bytes_get_size(bytes), g_bytes_get_data(bytes, NULL));
    return finish_md5(&context);
}

gboolean digest_file(const char *path, Sha256 *sha256, Md5 *md5, GError **error)
{
    g_autoptr(FILE) file = fopen(path, "rbe");
    if (file == NULL)
        return error_from_errno(error, "read", path);

    struct sha256_ctx sha256_context;
    struct md5_ctx md5_context;
    sha256_init(&sha256_context);
    md5_init(&md5_context);

    guint8 piece[64 * 1024];
    for (gsize count = 0; (count = fread(piece, 1, sizeof piece, file)) > 0;) {
        sha256_update(&sha256_context, count, piece);
        if (md5 != NULL)
            md5_update(&md5_context, count, piece);
    }
    if (ferror(file))
        return error_from_errno(error, "read", path);

    *sha256 = finish_sha256(&sha256_context);
    if (md5 != NULL)
        *md5 = finish_md5(&md5_context);
    return TRUE;
}

gboolean digest_pieces(DigestReader read, gpointer source, guint64 length, Sha256 *sha256)
{
    struct sha256_ctx context;
    sha256_init(&context);
    gsize room = MIN(length, 4 * MEBIBYTE);
    g_autofree guint8 *piece = g_malloc(room);
    for (guint64 done = 0; done < length; done += room) {
        gsize count = MIN(room, length - done);
        if (!read(source, done, piece, count))
            return FALSE;
        sha256_update(&context, count, piece);
    }
    *sha256 = finish_sha256(&context);
    return TRUE;
}
