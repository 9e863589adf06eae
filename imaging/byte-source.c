#include "imaging/byte-source.h"

#include "base/error.h"
#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    ByteSource source;
    int fd;
} FileSource;

static gboolean read_file(ByteSource *source, guint64 offset, void *buffer, gsize length)
{
    return file_read_at(((FileSource *)source)->fd, offset, buffer, length);
}

static int find_own_file(ByteSource *source, guint64 *start)
{
    *start = 0;
    return ((FileSource *)source)->fd;
}

static void close_file(ByteSource *source)
{
    close(((FileSource *)source)->fd);
}

ByteSource *byte_source_new_for_fd(int fd, const char *name)
{
    struct stat status = {0};
    fstat(fd, &status);
    FileSource *file = g_new0(FileSource, 1);
    file->source =
        (ByteSource){g_strdup(name), status.st_size, read_file, close_file, FALSE, find_own_file};
    file->fd = fd;
    return &file->source;
}

typedef struct {
    ByteSource source;
    GBytes *bytes;
} MemorySource;

static gboolean read_memory(ByteSource *source, guint64 offset, void *buffer, gsize length)
{
    const void *start = g_bytes_get_region(((MemorySource *)source)->bytes, 1, offset, length);
    if (start != NULL)
        memcpy(buffer, start, length);
    errno = ENODATA;
    return start != NULL || length == 0;
}

static void close_memory(ByteSource *source)
{
    g_bytes_unref(((MemorySource *)source)->bytes);
}

ByteSource *byte_source_new_for_bytes(GBytes *bytes, const char *name)
{
    MemorySource *memory = g_new0(MemorySource, 1);
    memory->source = (ByteSource){
        g_strdup(name), g_bytes_get_size(bytes), read_memory, close_memory, FALSE, NULL};
    memory->bytes = g_bytes_ref(bytes);
    return &memory->source;
}

typedef struct {
    ByteSource source;
    ByteSource *whole;
    guint64 start;
    gpointer owner;
    GDestroyNotify release;
} PartSource;

static gboolean read_part(ByteSource *source, guint64 offset, void *buffer, gsize length)
{
    const PartSource *part = (PartSource *)source;
    errno = ENODATA;
    return offset + length <= source->size &&
           part->whole->read(part->whole, part->start + offset, buffer, length);
}

static int find_file_of_part(ByteSource *source, guint64 *start)
{
    const PartSource *part = (PartSource *)source;
    int fd = part->whole->find_file(part->whole, start);
    *start += part->start;
    return fd;
}

static void close_part(ByteSource *source)
{
    ((PartSource *)source)->release(((PartSource *)source)->owner);
}

ByteSource *byte_source_new_part(ByteSource *whole, guint64 start, guint64 size, gpointer owner,
                                 GDestroyNotify release)
{
    PartSource *part = g_new(PartSource, 1);
    ByteSource source = {g_strdup(whole->name), size, read_part, close_part, FALSE,
                         find_file_of_part};
    *part = (PartSource){source, whole, start, owner, release};
    return &part->source;
}

ByteSource *byte_source_open(const char *path, GError **error)
{
    int fd = open(path, O_RDONLY | O_CLOEXEC);
    if (fd < 0) {
        error_from_errno(error, "read", path);
        return NULL;
    }
    return byte_source_new_for_fd(fd, path);
}

gboolean byte_source_read(ByteSource *source, guint64 offset, void *buffer, gsize length,
                          GError **error)
{
    if (source->read(source, offset, buffer, length))
        return TRUE;
    if (source->is_remote && errno == EAGAIN)
        return error_set(error, RECTO_ERROR_BUSY,
                         "the store of files is out of reach; try again shortly");
    return error_from_errno(error, "read", source->name);
}

GBytes *byte_source_read_bytes(ByteSource *source, guint64 offset, gsize length, GError **error)
{
    /* With an uncounted zero after them, as readers of text expect. */
    g_autofree char *data = g_malloc(length + 1);
    data[length] = '\0';
    return byte_source_read(source, offset, data, length, error)
               ? g_bytes_new_take(g_steal_pointer(&data), length)
               : NULL;
}

void byte_source_free(ByteSource *source)
{
    source->close(source);
    g_free(source->name);
    g_free(source);
}
