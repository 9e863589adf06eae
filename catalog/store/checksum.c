#include "catalog/store/checksum.h"

#include "base/error.h"
#include "base/file.h"

#include <fcntl.h>
#include <unistd.h>

#define SEAL_BYTES (sizeof(Sha256) - 1)

gboolean seal_file(const char *path, GError **error)
{
    Sha256 digest;
    if (!digest_file(path, &digest, NULL, error))
        return FALSE;
    int fd = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
    gboolean is_sealed = (fd >= 0 && file_write_all(fd, digest.hex, SEAL_BYTES)) ||
                         error_from_errno(error, "write", path);
    if (fd >= 0)
        close(fd);
    return is_sealed;
}

static gboolean read_piece(gpointer source, guint64 offset, void *buffer, gsize length)
{
    return byte_source_read(source, offset, buffer, length, NULL);
}

gboolean seal_digest(ByteSource *source, guint64 length, Sha256 *digest)
{
    return digest_pieces(read_piece, source, length, digest);
}

gboolean seal_is_intact(ByteSource *source)
{
    Sha256 stated = {0};
    Sha256 actual;
    return source->size >= SEAL_BYTES &&
           read_piece(source, source->size - SEAL_BYTES, stated.hex, SEAL_BYTES) &&
           seal_digest(source, source->size - SEAL_BYTES, &actual) &&
           g_str_equal(stated.hex, actual.hex);
}
