#include "server/http/response.h"

#include "base/compress.h"
#include "base/digest.h"
#include "base/utf8.h"

#define SMALLEST_GZIPPED 1024
#define ETAG_LENGTH 24
#define CORS_HEADERS                                                                               \
    "Accept, Authorization, Content-Type, If-Match, If-None-Match, Prefer, Range, Slug"

Response *response_new(guint status, const char *media_type, GBytes *body)
{
    Response *response = g_atomic_rc_box_new0(Response);
    response->status = status;
    response->media_type = g_strdup(media_type);
    response->headers = g_ptr_array_new_with_free_func(g_free);
    response->body = body;
    return response;
}

Response *response_new_text(const char *media_type, char *text)
{
    return response_new(200, media_type, g_bytes_new_take(text, strlen(text)));
}

Response *response_new_json(const char *media_type, json_t *value)
{
    g_autoptr(json_t) owned = value;
    return response_new_text(media_type, jsonutil_to_text(owned));
}

Response *response_new_source(const char *media_type, ByteSource *source)
{
    Response *response = response_new(200, media_type, NULL);
    response->source = source;
    return response;
}

Response *response_new_redirect(guint status, char *location)
{
    Response *response = response_new(status, NULL, NULL);
    response_take_header(response, "Location", location);
    return response;
}

Response *response_new_problem(guint status, const char *message)
{
    g_autofree char *clean = utf8_clean_line(message);
    Response *response =
        response_new_json(MEDIA_JSON, json_pack("{si ss}", "status", status, "error", clean));
    response->status = status;
    return response;
}

Response *response_new_deferral(PoolId pool)
{
    Response *response = response_new(0, NULL, NULL);
    response->pool = pool;
    return response;
}

Response *response_ref(Response *response)
{
    return g_atomic_rc_box_acquire(response);
}

static void clear_response(gpointer data)
{
    Response *response = data;
    g_free(response->media_type);
    g_ptr_array_unref(response->headers);
    g_free(response->etag);
    g_bytes_unref(response->body);
    g_clear_pointer(&response->source, byte_source_free);
}

void response_unref(Response *response)
{
    g_atomic_rc_box_release_full(response, clear_response);
}

void response_take_header(Response *response, const char *name, char *value)
{
    g_ptr_array_add(response->headers, g_strdup(name));
    g_ptr_array_add(response->headers, value);
}

void response_add_header(Response *response, const char *name, const char *value)
{
    response_take_header(response, name, g_strdup(value));
}

gboolean response_has_header(const Response *response, const char *name)
{
    for (guint i = 0; i < response->headers->len; i += 2) {
        if (g_str_equal(response->headers->pdata[i], name))
            return TRUE;
    }
    return FALSE;
}

void response_allow_cross_origin(Response *response, const char *methods)
{
    response_add_header(response, "Access-Control-Allow-Methods", methods);
    response_add_header(response, "Access-Control-Allow-Headers", CORS_HEADERS);
    response_add_header(response, "Access-Control-Max-Age", "86400");
}

gboolean response_is_text(const Response *response)
{
    const char *type = response->media_type;
    return type != NULL && (g_str_has_prefix(type, "text/") || strstr(type, "json") != NULL ||
                            strstr(type, "xml") != NULL || strstr(type, "n-triples") != NULL);
}

char *response_etag_for(const void *body, gsize length)
{
    return g_strndup(digest_sha256(body, length).hex, ETAG_LENGTH);
}

void response_finalize(Response *response, const Request *request)
{
    if (response->is_final)
        return;
    response->is_final = TRUE;
    if (response->body != NULL && response->etag == NULL && response->status < 300)
        response->etag = response_etag_for(g_bytes_get_data(response->body, NULL),
                                           g_bytes_get_size(response->body));
    if (response->body != NULL && response_is_text(response) && request_accepts_gzip(request) &&
        g_bytes_get_size(response->body) >= SMALLEST_GZIPPED) {
        g_autoptr(GBytes) plain = response->body;
        response->body = compress_gzip(plain);
        response->is_gzipped = TRUE;
    }
}

/* Compares weakly: a proxy may have added W/, and the tag may be that of the gzipped form. */
gboolean response_etag_is_among(const char *listed, const char *etag)
{
    if (listed == NULL || etag == NULL)
        return FALSE;
    g_autofree char *plain = g_strconcat("\"", etag, "\"", NULL);
    g_autofree char *gzipped = g_strconcat("\"", etag, "-gzip\"", NULL);
    return g_str_equal(listed, "*") || strstr(listed, plain) != NULL ||
           strstr(listed, gzipped) != NULL;
}

gboolean response_etag_is_listed(const Request *request, const char *name, const char *etag)
{
    return response_etag_is_among(request_header(request, name), etag);
}
