#include "ingest/fetch/fetcher.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/log.h"
#include "ingest/fetch/transfer.h"

#include <glib/gstdio.h>

#define FIRST_PAUSE (G_TIME_SPAN_SECOND / 4)

struct Fetcher {
    /* Idle handles. Each has one connection to a host at most, so their number is the limit. */
    GAsyncQueue *handles;

    GMutex lock;       /* Over the rest. */
    gint64 not_before; /* Monotonic time. A server that asks for a pause means all requests. */
    guint64 bytes;
};

void link_clear(Link *link)
{
    g_clear_pointer(&link->url, g_free);
}

Fetcher *fetcher_new(void)
{
    curl_global_init(CURL_GLOBAL_DEFAULT);
    Fetcher *fetcher = g_new0(Fetcher, 1);
    g_mutex_init(&fetcher->lock);
    fetcher->handles = g_async_queue_new_full(curl_easy_cleanup);
    for (int i = 0; i < LIMIT_HOST_CONNECTIONS; i++)
        g_async_queue_push(fetcher->handles, curl_easy_init());
    return fetcher;
}

void fetcher_free(Fetcher *fetcher)
{
    g_async_queue_unref(fetcher->handles);
    g_mutex_clear(&fetcher->lock);
    g_free(fetcher);
    curl_global_cleanup();
}

guint64 fetcher_count_bytes(Fetcher *fetcher)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&fetcher->lock);
    return fetcher->bytes;
}

/* Adds @bytes and a @pause, either of which may be 0. Returns how long there is still to wait. */
static gint64 account(Fetcher *fetcher, guint64 bytes, gint64 pause)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&fetcher->lock);
    gint64 now = g_get_monotonic_time();
    fetcher->bytes += bytes;
    fetcher->not_before = MAX(fetcher->not_before, now + pause);
    return fetcher->not_before - now;
}

static void run_once(Fetcher *fetcher, Transfer *transfer)
{
    for (gint64 wait = 0; (wait = account(fetcher, 0, 0)) > 0;)
        g_usleep(wait);
    CURL *handle = g_async_queue_pop(fetcher->handles);
    transfer_run(handle, transfer);
    g_async_queue_push_front(fetcher->handles, handle);
    account(fetcher, transfer->bytes, 0);
}

/* A 500 is tried only once more: many image servers give it for every size that is too large. */
static gboolean is_worth_retrying(const Transfer *transfer, int attempt)
{
    long status = transfer->status;
    if (attempt == LIMIT_DOWNLOAD_ATTEMPTS || transfer->retry_after > LIMIT_RETRY_SECONDS)
        return FALSE;
    return transfer->is_passing || status == 408 || status == 429 ||
           (status >= 502 && status <= 504) || (status == 500 && attempt == 1);
}

static void run_with_retries(Fetcher *fetcher, Transfer *transfer)
{
    const Transfer request = *transfer;
    for (int attempt = 1;; attempt++) {
        run_once(fetcher, transfer);
        if (!is_worth_retrying(transfer, attempt))
            return;
        if (transfer->retry_after > 1)
            log_note("%s asks for a pause of %" G_GINT64_FORMAT " s.", transfer->url,
                     transfer->retry_after);
        account(fetcher, 0,
                transfer->retry_after > 0 ? transfer->retry_after * G_TIME_SPAN_SECOND
                                          : FIRST_PAUSE << (attempt - 1));
        transfer_clear(transfer);
        *transfer = request;
    }
}

static gboolean check_outcome(const Transfer *transfer, GError **error)
{
    if (transfer->failure != NULL)
        return error_set(error, RECTO_ERROR_INVALID, "%s", transfer->failure);
    if (transfer->status / 100 == 2)
        return TRUE;
    if (transfer->retry_after > LIMIT_RETRY_SECONDS)
        return error_set(error, RECTO_ERROR_INVALID,
                         "it asks for a pause past the limit of %d seconds", LIMIT_RETRY_SECONDS);
    return error_set(error, RECTO_ERROR_INVALID, "it answered with the status %ld",
                     transfer->status);
}

/* People write spaces and accented letters into addresses, which libcurl refuses. */
static char *escape(const char *url)
{
    return g_uri_escape_string(
        url,
        G_URI_RESERVED_CHARS_GENERIC_DELIMITERS G_URI_RESERVED_CHARS_SUBCOMPONENT_DELIMITERS "%",
        FALSE);
}

/* Each redirect is a link of the host that sends it, and is judged as one. */
static gboolean follow(Fetcher *fetcher, Transfer request, Link *base, GError **error)
{
    g_autofree char *url = escape(request.url);
    for (int redirects = 0; redirects <= LIMIT_REDIRECTS; redirects++) {
        g_auto(Transfer) transfer = request;
        transfer.url = url;
        run_with_retries(fetcher, &transfer);
        request.is_from_public |= transfer.is_public;
        if (transfer.location == NULL) {
            if (base != NULL && transfer.status != 0)
                *base = (Link){g_strdup(url), request.is_from_public};
            return check_outcome(&transfer, error);
        }
        g_free(url);
        url = escape(transfer.location);
    }
    return error_set(error, RECTO_ERROR_INVALID, "it redirects past the limit of %d times",
                     LIMIT_REDIRECTS);
}

gboolean fetcher_save(Fetcher *fetcher, const Link *link, const char *path, GError **error)
{
    g_autofree char *part = g_strconcat(path, ".part", NULL);
    Transfer request = {.url = link->url,
                        .path = part,
                        .most_bytes = LIMIT_DOWNLOAD_BYTES,
                        .resumes = TRUE,
                        .is_from_public = link->is_from_public};
    return follow(fetcher, request, NULL, error) &&
           (g_rename(part, path) == 0 || error_from_errno(error, "save", path));
}

gboolean fetcher_save_text(Fetcher *fetcher, const Link *link, const char *path, Link *base,
                           GError **error)
{
    g_autofree char *part = g_strconcat(path, ".part", NULL);
    Transfer request = {.url = link->url,
                        .path = part,
                        .most_bytes = LIMIT_TEXT_FILE_BYTES,
                        .is_from_public = link->is_from_public};
    return follow(fetcher, request, base, error) &&
           (g_rename(part, path) == 0 || error_from_errno(error, "save", path));
}
