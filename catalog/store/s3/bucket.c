#include "catalog/store/s3/bucket.h"

#include "base/cleanup.h"
#include "base/digest.h"
#include "base/error.h"
#include "base/http-client.h"
#include "base/limits.h"
#include "base/log.h"
#include "base/outage.h"
#include "base/pattern.h"
#include "base/xml/markup.h"
#include "base/xml/xml-tree.h"
#include "base/xml/xml.h"
#include "imaging/byte-source.h"

#define PART_BYTES (16 * MEBIBYTE)
#define MOST_PARTS 10000
#define SMALL_REPLY_BYTES (64 * (gsize)1024)
#define FIRST_PAUSE (100 * G_TIME_SPAN_MILLISECOND)
/* Somebody is waiting for a read, and would rather be told to come back. */
#define READ_ATTEMPTS 3
#define READ_MILLISECONDS 3000
#define WRITE_ATTEMPTS 8
#define WRITE_MILLISECONDS 20000
#define COMPLETION_MILLISECONDS (15 * 60 * 1000)
#define SLOWEST_BYTES_A_MILLISECOND 250

struct Bucket {
    char *url; /* Of the prefix, in the path style that every such store knows. */
    char *signing, *credentials;
};

Bucket *bucket_new(const Location *location, GError **error)
{
    if (location->endpoint == NULL || location->access_key == NULL ||
        location->secret_key == NULL) {
        error_set(error, RECTO_ERROR_USAGE,
                  "--files needs s3-endpoint, s3-access-key and s3-secret-key, in recto.conf or as "
                  "RECTO_S3_ENDPOINT and so on");
        return NULL;
    }
    Bucket *bucket = g_new(Bucket, 1);
    g_autofree char *joined =
        g_build_path("/", location->endpoint, location->files + strlen("s3://"), "/", NULL);
    *bucket =
        (Bucket){g_steal_pointer(&joined),
                 g_strconcat("aws:amz:", location->region != NULL ? location->region : "us-east-1",
                             ":s3", NULL),
                 g_strconcat(location->access_key, ":", location->secret_key, NULL)};
    return bucket;
}

void bucket_free(Bucket *bucket)
{
    g_free(bucket->url);
    g_free(bucket->signing);
    g_free(bucket->credentials);
    g_free(bucket);
}

/* NULL unless the reply is whole XML. */
static xmlDoc *parse_reply(const HttpCall *call)
{
    return g_bytes_get_size(call->reply) > 0 ? xml_parse(call->reply, "", NULL) : NULL;
}

/* The text of the first element called @name in a reply, or NULL. */
static char *find_in_reply(const HttpCall *call, const char *name)
{
    g_autoptr(xmlDoc) document = parse_reply(call);
    return document != NULL ? xml_text(xml_find(xmlDocGetRootElement(document), name)) : NULL;
}

/* Completing an upload can fail after its status has said that all is well. */
static gboolean may_pass(const HttpCall *call)
{
    g_autofree char *code = call->status == 400 || g_strcmp0(call->method, "POST") == 0
                                ? find_in_reply(call, "Code")
                                : NULL;
    return call->status == 0 || call->status == 408 || call->status == 429 || call->status >= 500 ||
           (call->status == 200 && code != NULL) || g_strcmp0(code, "RequestTimeout") == 0;
}

static gboolean judge(const HttpCall *call, const char *key, GError **error)
{
    if (may_pass(call)) {
        log_warning("the store of files, for %s: %s", key,
                    call->failure != NULL ? call->failure : "it is failing or overloaded");
        outage_note(OUTAGE_UNREACHABLE);
        return error_set(error, RECTO_ERROR_BUSY,
                         "the store of files is out of reach; try again shortly");
    }
    if (call->status / 100 == 2 || call->status == 416)
        return TRUE;
    g_autofree char *code = find_in_reply(call, "Code");
    if (call->status == 404 && g_strcmp0(code, "NoSuchBucket") != 0)
        return error_set(error, RECTO_ERROR_NOT_FOUND, "%s is not in the store of files", key);
    /* Keys that have expired say nothing of the file, so nobody may take it for absent. */
    log_warning("the store of files, for %s: %ld %s", key, call->status, code != NULL ? code : "");
    outage_note(OUTAGE_UNREACHABLE);
    return error_set(error, RECTO_ERROR_FAILED,
                     "the store of files refuses %s (%ld %s); check that the bucket exists, and "
                     "the s3- settings",
                     key, call->status, code != NULL ? code : "");
}

/* @call has its method, and perhaps a body, a time-out and a size for the reply. libcurl signs the
 * address as it is typed: so keys have no character that needs encoding, and @query is sorted. */
static gboolean send_request(Bucket *bucket, HttpCall *call, const char *key, const char *query,
                             const char *range, GError **error)
{
    gboolean is_read = call->body == NULL && g_strcmp0(call->method, "DELETE") != 0;
    gsize bytes = call->body != NULL ? g_bytes_get_size(call->body) : call->most_bytes;
    g_autofree char *url = g_strconcat(bucket->url, key, query, NULL);
    g_autofree char *checksum =
        g_strconcat("x-amz-content-sha256: ",
                    (call->body != NULL ? digest_bytes(call->body) : digest_text("")).hex, NULL);
    const char *headers[] = {
        checksum, call->body != NULL ? "Content-Type: application/octet-stream" : range, NULL};
    call->url = url;
    call->headers = headers;
    call->signing = bucket->signing;
    call->credentials = bucket->credentials;
    call->most_bytes += SMALL_REPLY_BYTES;
    call->milliseconds += (is_read ? READ_MILLISECONDS : WRITE_MILLISECONDS) +
                          (int)(bytes / SLOWEST_BYTES_A_MILLISECOND);

    http_client_run(call, 1);
    for (int attempt = 1; attempt < (is_read ? READ_ATTEMPTS : WRITE_ATTEMPTS) && may_pass(call);
         attempt++) {
        g_usleep((gulong)(g_random_double_range(0.5, 1) * (double)(FIRST_PAUSE << attempt)));
        http_call_clear(call);
        http_client_run(call, 1);
    }
    call->url = NULL;
    call->headers = NULL;
    return judge(call, key, error);
}

GBytes *bucket_get(Bucket *bucket, const char *key, guint64 offset, gsize length, guint64 *size,
                   GError **error)
{
    g_autofree char *range = g_strdup_printf(
        "Range: bytes=%" G_GUINT64_FORMAT "-%" G_GUINT64_FORMAT, offset, offset + length - 1);
    g_auto(HttpCall) call = {.most_bytes = length};
    if (!send_request(bucket, &call, key, NULL, range, error))
        return NULL;
    const char *total = call.content_range != NULL ? strchr(call.content_range, '/') : NULL;
    /* An empty object has no range to give. */
    gboolean is_empty = call.status == 416 || (call.status == 200 && offset > 0);
    *size = total != NULL ? g_ascii_strtoull(total + 1, NULL, 10)
                          : (is_empty ? 0 : g_bytes_get_size(call.reply));
    return is_empty ? g_bytes_new(NULL, 0) : g_bytes_ref(call.reply);
}

gboolean bucket_has(Bucket *bucket, const char *key, GError **error)
{
    g_auto(HttpCall) call = {.method = "HEAD"};
    return send_request(bucket, &call, key, NULL, NULL, error);
}

gboolean bucket_delete(Bucket *bucket, const char *key, GError **error)
{
    g_auto(HttpCall) call = {.method = "DELETE"};
    return send_request(bucket, &call, key, NULL, NULL, error);
}

/* Returns the ETag. */
static char *put_piece(Bucket *bucket, const char *key, const char *query, ByteSource *source,
                       guint64 offset, gsize length, GError **error)
{
    g_autoptr(GBytes) body = byte_source_read_bytes(source, offset, length, error);
    g_auto(HttpCall) call = {.method = "PUT", .body = body};
    if (body == NULL || !send_request(bucket, &call, key, query, NULL, error))
        return NULL;
    return g_strdup(call.etag != NULL ? call.etag : "");
}

/* The status comes first, and then blanks for as long as the store is at work, so only the result
 * tells. Its name must do: Ceph leaves the ETag in it empty. */
static gboolean is_completed(const HttpCall *call)
{
    g_autoptr(xmlDoc) document = parse_reply(call);
    return document != NULL &&
           xml_is(xmlDocGetRootElement(document), "CompleteMultipartUploadResult");
}

static gboolean put_parts(Bucket *bucket, const char *key, const char *upload, ByteSource *source,
                          GError **error)
{
    gsize part_bytes = MAX(PART_BYTES, source->size / MOST_PARTS + 1);
    g_autoptr(GString) parts = g_string_new("<CompleteMultipartUpload>");
    for (guint64 offset = 0, number = 1; offset < source->size; offset += part_bytes, number++) {
        g_autofree char *query =
            g_strdup_printf("?partNumber=%" G_GUINT64_FORMAT "&uploadId=%s", number, upload);
        g_autofree char *etag = put_piece(bucket, key, query, source, offset,
                                          MIN(part_bytes, source->size - offset), error);
        if (etag == NULL)
            return FALSE;
        markup_append(parts,
                      "<Part><PartNumber>%" G_GUINT64_FORMAT "</PartNumber><ETag>%s</ETag></Part>",
                      number, etag);
    }
    g_string_append(parts, "</CompleteMultipartUpload>");
    g_autoptr(GBytes) body = g_bytes_new(parts->str, parts->len);
    g_autofree char *query = g_strconcat("?uploadId=", upload, NULL);
    g_auto(HttpCall)
        call = {.method = "POST", .body = body, .milliseconds = COMPLETION_MILLISECONDS};
    if (!send_request(bucket, &call, key, query, NULL, error))
        return FALSE;
    return is_completed(&call) ||
           error_set(error, RECTO_ERROR_BUSY, "the store of files did not confirm %s; try again",
                     key);
}

gboolean bucket_put(Bucket *bucket, const char *key, const char *path, GError **error)
{
    g_autoptr(ByteSource) source = byte_source_open(path, error);
    if (source == NULL)
        return FALSE;
    if (source->size <= PART_BYTES) {
        g_autofree char *etag = put_piece(bucket, key, NULL, source, 0, source->size, error);
        return etag != NULL;
    }

    g_autoptr(GBytes) nothing = g_bytes_new(NULL, 0);
    g_auto(HttpCall) start = {.method = "POST", .body = nothing};
    if (!send_request(bucket, &start, key, "?uploads=", NULL, error))
        return FALSE;
    g_autofree char *id = find_in_reply(&start, "UploadId");
    g_autofree char *upload = g_uri_escape_string(id != NULL ? id : "", NULL, FALSE);
    if (put_parts(bucket, key, upload, source, error))
        return TRUE;
    g_autofree char *query = g_strconcat("?uploadId=", upload, NULL);
    g_auto(HttpCall) abortion = {.method = "DELETE"};
    send_request(bucket, &abortion, key, query, NULL, NULL);
    return FALSE;
}
