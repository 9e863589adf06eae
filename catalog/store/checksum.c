#include "catalog/store/checksum.h"

#include "base/error.h"
#include "base/file.h"

#include <fcntl.h>
#include <unistd.h>

#define CHECKSUM_BYTES (sizeof(Sha256) - 1)

gboolean checksum_append(const char *path, GError **error)
{
    Sha256 digest;
    if (!digest_file(path, &digest, NULL, error))
        return FALSE;
    int fd = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
    gboolean is_written = (fd >= 0 && file_write_all(fd, digest.hex, CHECKSUM_BYTES)) ||
                          error_from_errno(error, "write", path);
    if (fd >= 0)
        close(fd);
    return is_written;
}

static gboolean read_piece(gpointer source, guint64 offset, void *buffer, gsize length)
{
    return byte_source_read(source, offset, buffer, length, NULL);
}

gboolean checksum_compute(ByteSource *source, guint64 length, Sha256 *digest)
{
    return digest_pieces(read_piece, source, length, digest);
}

gboolean checksum_is_intact(ByteSource *source)
{
    Sha256 stated = {0};
    Sha256 actual;
    return source->size >= CHECKSUM_BYTES &&
           read_piece(source, source->size - CHECKSUM_BYTES, stated.hex, CHECKSUM_BYTES) &&
           checksum_compute(source, source->size - CHECKSUM_BYTES, &actual) &&
           g_str_equal(stated.hex, actual.hex);
}
