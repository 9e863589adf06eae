#include "server/http/spool.h"

#include "base/error.h"
#include "base/file.h"
#include "base/limits.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <unistd.h>
#include <zlib.h>

#define LARGEST_HELD (2 * MEBIBYTE)

struct Spool {
    const char *folder;
    gboolean may_gzip;
    GString *held;
    int fd;
    gzFile file; /* NULL while everything is held. */
    GChecksum *checksum;
    int failure; /* The first errno. */
};

Spool *spool_new(const Request *request)
{
    Spool *spool = g_new0(Spool, 1);
    spool->folder = request->app->settings->data_folder;
    spool->may_gzip = request_accepts_gzip(request);
    spool->held = g_string_new(NULL);
    spool->fd = -1;
    spool->checksum = g_checksum_new(G_CHECKSUM_MD5);
    return spool;
}

/* In the data folder, since /tmp may be memory. */
static void open_file(Spool *spool)
{
    spool->fd = file_open_unnamed(spool->folder);
    if (spool->fd >= 0)
        spool->file = gzdopen(fcntl(spool->fd, F_DUPFD_CLOEXEC, 0), spool->may_gzip ? "w1" : "wT");
    if (spool->file == NULL)
        spool->failure = errno;
}

static void flush(Spool *spool)
{
    GString *held = spool->held;
    if (spool->file == NULL && spool->failure == 0)
        open_file(spool);
    g_checksum_update(spool->checksum, (const guchar *)held->str, (gssize)held->len);
    if (spool->failure == 0 && gzfwrite(held->str, 1, held->len, spool->file) != held->len)
        spool->failure = errno;
    g_string_truncate(held, 0);
}

void spool_write(const void *data, gsize length, gpointer spool)
{
    GString *held = ((Spool *)spool)->held;
    g_string_append_len(held, data, (gssize)length);
    if (held->len >= LARGEST_HELD)
        flush(spool);
}

void spool_write_text(Spool *spool, const char *text)
{
    spool_write(text, strlen(text), spool);
}

Response *spool_finish(Spool *spool, const char *media_type, GError **error)
{
    if (spool->file == NULL && spool->failure == 0)
        return response_new(200, media_type, g_bytes_new(spool->held->str, spool->held->len));

    flush(spool);
    if (gzclose(g_steal_pointer(&spool->file)) != Z_OK && spool->failure == 0)
        spool->failure = errno;
    if (spool->failure != 0) {
        errno = spool->failure;
        error_from_errno(error, "write an answer to", spool->folder);
        return NULL;
    }
    Response *response =
        response_new_source(media_type, byte_source_new_for_fd(spool->fd, "answer"));
    spool->fd = -1;
    response->etag = g_strdup(g_checksum_get_string(spool->checksum));
    response->is_gzipped = spool->may_gzip;
    return response;
}

void spool_free(Spool *spool)
{
    g_clear_pointer(&spool->file, gzclose);
    if (spool->fd >= 0)
        close(spool->fd);
    g_string_free(spool->held, TRUE);
    g_checksum_free(spool->checksum);
    g_free(spool);
}
