#include "ingest/fetch/transfer.h"

#include "base/file.h"
#include "base/limits.h"
#include "ingest/fetch/reach.h"

#include <errno.h>
#include <fcntl.h>
#include <netdb.h>
#include <netinet/in.h>
#include <unistd.h>

#define CONNECT_SECONDS 30L
#define FORBIDDEN "a document from a public host may not lead to a private or local address"

typedef struct {
    Transfer *transfer;
    CURL *handle;
    char *version_path; /* Holds the ETag or date of the content that the file is the start of. */
    int port;
    int fd;
    guint64 offset;
} Run;

G_DEFINE_AUTOPTR_CLEANUP_FUNC(CURLU, curl_url_cleanup)

static char *get_part(CURLU *url, CURLUPart which)
{
    char *part = NULL;
    curl_url_get(url, which, &part, CURLU_DEFAULT_PORT);
    char *copy = g_strdup(part);
    curl_free(part);
    return copy;
}

/* The name is resolved here too, since through a proxy libcurl never sees the host's address. One
 * that only the proxy can resolve counts as public. */
static gboolean check_host(Run *run)
{
    Transfer *transfer = run->transfer;
    g_autoptr(CURLU) url = curl_url();
    curl_url_set(url, CURLUPART_URL, transfer->url, 0);
    g_autofree char *host = get_part(url, CURLUPART_HOST);
    g_autofree char *port = get_part(url, CURLUPART_PORT);
    g_autofree char *name =
        host != NULL ? g_hostname_to_ascii(g_strstrip(g_strdelimit(host, "[]", ' '))) : NULL;
    if (name == NULL || port == NULL) {
        transfer->failure = g_strdup("it is not a web address");
        return FALSE;
    }
    run->port = (int)g_ascii_strtoll(port, NULL, 10);

    struct addrinfo *all = NULL;
    transfer->is_public = getaddrinfo(name, NULL, NULL, &all) != 0;
    gboolean is_allowed = TRUE;
    for (const struct addrinfo *each = all; each != NULL; each = each->ai_next) {
        transfer->is_public |= reach_is_public(each->ai_addr);
        is_allowed &= reach_allows(transfer->is_from_public, each->ai_addr);
    }
    g_clear_pointer(&all, freeaddrinfo);
    if (!is_allowed)
        transfer->failure = g_strdup(FORBIDDEN);
    return is_allowed;
}

/* A name may resolve otherwise the second time. A connection to another port is the proxy's. */
static curl_socket_t open_socket(void *data, curlsocktype purpose, struct curl_sockaddr *address)
{
    Run *run = data;
    /* IPv6 has its port in the same place. */
    int port = ntohs(((const struct sockaddr_in *)&address->addr)->sin_port);
    if (port != run->port || reach_allows(run->transfer->is_from_public, &address->addr))
        return socket(address->family, address->socktype | SOCK_CLOEXEC, address->protocol);
    if (run->transfer->failure == NULL)
        run->transfer->failure = g_strdup(FORBIDDEN);
    return CURL_SOCKET_BAD;
}

static const char *get_header(CURL *handle, const char *name)
{
    struct curl_header *header = NULL;
    return curl_easy_header(handle, name, 0, CURLH_HEADER, -1, &header) == CURLHE_OK ? header->value
                                                                                     : NULL;
}

/* RFC 9110, section 13.1.5: If-Range takes a strong tag, or a date. */
static void note_version(const Run *run)
{
    const char *version = get_header(run->handle, "ETag");
    if (version == NULL || g_str_has_prefix(version, "W/"))
        version = get_header(run->handle, "Last-Modified");
    if (version == NULL || !g_file_set_contents_full(run->version_path, version, -1,
                                                     G_FILE_SET_CONTENTS_NONE, 0666, NULL))
        unlink(run->version_path);
}

static gboolean open_file(Run *run, long status)
{
    g_autofree char *expected = g_strdup_printf("bytes %" G_GUINT64_FORMAT "-", run->offset);
    const char *range = get_header(run->handle, "Content-Range");
    if (status == 206 && (range == NULL || !g_str_has_prefix(range, expected))) {
        unlink(run->version_path);
        run->transfer->failure = g_strdup("it sent another part than was asked for");
        run->transfer->is_passing = TRUE;
        return FALSE;
    }
    if (status != 206)
        run->offset = 0;
    run->fd = open(run->transfer->path,
                   O_WRONLY | O_CREAT | O_CLOEXEC | (run->offset > 0 ? O_APPEND : O_TRUNC), 0666);
    if (run->fd < 0)
        run->transfer->failure = g_strdup_printf("it cannot be saved: %s", g_strerror(errno));
    else if (run->offset == 0 && run->transfer->resumes)
        note_version(run);
    return run->fd >= 0;
}

static size_t take_piece(const char *piece, size_t size, size_t count, void *data)
{
    Run *run = data;
    Transfer *transfer = run->transfer;
    long status = 0;
    curl_easy_getinfo(run->handle, CURLINFO_RESPONSE_CODE, &status);
    transfer->bytes += count;
    /* The page that explains an error is read only so that the connection can be kept. */
    if (status / 100 != 2)
        return transfer->bytes <= MEBIBYTE ? count : 0;
    if (run->fd < 0 && !open_file(run, status))
        return 0;
    if (run->offset + transfer->bytes > transfer->most_bytes)
        transfer->failure = g_strdup_printf("it is past the limit of %" G_GUINT64_FORMAT " MiB",
                                            transfer->most_bytes / MEBIBYTE);
    else if (!file_write_all(run->fd, piece, count))
        transfer->failure = g_strdup_printf("it cannot be saved: %s", g_strerror(errno));
    return transfer->failure == NULL ? count : 0;
}

static struct curl_slist *ask_for_rest(Run *run)
{
    g_autofree char *version = NULL;
    if (!run->transfer->resumes || file_size(run->transfer->path) == 0 ||
        !g_file_get_contents(run->version_path, &version, NULL, NULL))
        return NULL;
    run->offset = file_size(run->transfer->path);
    g_autofree char *range = g_strdup_printf("Range: bytes=%" G_GUINT64_FORMAT "-", run->offset);
    g_autofree char *condition = g_strconcat("If-Range: ", version, NULL);
    return curl_slist_append(curl_slist_append(NULL, range), condition);
}

/* libcurl reads http_proxy, https_proxy, all_proxy and no_proxy by itself. */
static void set_options(Run *run, struct curl_slist *headers)
{
    CURL *handle = run->handle;
    curl_easy_reset(handle);
    curl_easy_setopt(handle, CURLOPT_URL, run->transfer->url);
    curl_easy_setopt(handle, CURLOPT_PROTOCOLS_STR, "http,https");
    curl_easy_setopt(handle, CURLOPT_NOSIGNAL, 1L);
    curl_easy_setopt(handle, CURLOPT_USERAGENT, "recto/" RECTO_VERSION);
    curl_easy_setopt(handle, CURLOPT_CONNECTTIMEOUT, CONNECT_SECONDS);
    curl_easy_setopt(handle, CURLOPT_LOW_SPEED_LIMIT, 1L);
    curl_easy_setopt(handle, CURLOPT_LOW_SPEED_TIME, (long)LIMIT_SILENT_SECONDS);
    curl_easy_setopt(handle, CURLOPT_HTTPHEADER, headers);
    curl_easy_setopt(handle, CURLOPT_WRITEFUNCTION, take_piece);
    curl_easy_setopt(handle, CURLOPT_WRITEDATA, run);
    curl_easy_setopt(handle, CURLOPT_OPENSOCKETFUNCTION, open_socket);
    curl_easy_setopt(handle, CURLOPT_OPENSOCKETDATA, run);
    /* A range would count the compressed bytes. */
    if (!run->transfer->resumes)
        curl_easy_setopt(handle, CURLOPT_ACCEPT_ENCODING, "");
}

static gboolean is_passing(CURLcode result)
{
    return result == CURLE_PARTIAL_FILE || result == CURLE_OPERATION_TIMEDOUT ||
           result == CURLE_RECV_ERROR || result == CURLE_SEND_ERROR ||
           result == CURLE_GOT_NOTHING || result == CURLE_HTTP2_STREAM;
}

static void read_outcome(Run *run, CURLcode result)
{
    Transfer *transfer = run->transfer;
    const char *location = NULL;
    curl_off_t retry_after = 0;
    curl_easy_getinfo(run->handle, CURLINFO_RESPONSE_CODE, &transfer->status);
    curl_easy_getinfo(run->handle, CURLINFO_REDIRECT_URL, &location);
    curl_easy_getinfo(run->handle, CURLINFO_RETRY_AFTER, &retry_after);
    transfer->location = g_strdup(location);
    transfer->retry_after = retry_after;

    if (transfer->status == 416) {
        /* The file was whole already, or has shrunk; the next attempt takes all of it. */
        unlink(run->version_path);
        transfer->is_passing = run->offset > 0;
    } else if (result != CURLE_OK && transfer->status < 300 && transfer->failure == NULL) {
        transfer->failure = g_strdup(curl_easy_strerror(result));
        transfer->is_passing = is_passing(result);
    } else if (result == CURLE_OK && transfer->status / 100 == 2) {
        if (run->fd >= 0 || open_file(run, transfer->status))
            unlink(run->version_path);
    }
}

void transfer_run(CURL *handle, Transfer *transfer)
{
    g_autofree char *version_path = g_strconcat(transfer->path, ".version", NULL);
    Run run = {.transfer = transfer, .handle = handle, .version_path = version_path, .fd = -1};
    if (!check_host(&run))
        return;
    struct curl_slist *headers = ask_for_rest(&run);
    set_options(&run, headers);
    read_outcome(&run, curl_easy_perform(handle));
    curl_slist_free_all(headers);
    if (run.fd >= 0)
        close(run.fd);
}

void transfer_clear(Transfer *transfer)
{
    g_clear_pointer(&transfer->failure, g_free);
    g_clear_pointer(&transfer->location, g_free);
}
