/* response.h: an answer, before it meets a connection. Reference-counted; once finalized it never
 * changes, so the cache can give it to any thread. */
#pragma once
#include "imaging/byte-source.h"
#include "server/http/request.h"

#define MEDIA_JSON "application/json"
#define MEDIA_HTML "text/html; charset=utf-8"
#define MEDIA_TEXT "text/plain; charset=utf-8"

struct Response {
    guint status; /* 0 if the handler wants to be called again, on @pool. */
    PoolId pool;
    char *media_type;
    GPtrArray *headers; /* Names and values by turns. */
    char *etag;         /* Without quotes. Finalizing derives one from the body if there is none. */
    const char *freshness; /* A constant for Cache-Control; NULL for no-cache. */
    GBytes *body;
    ByteSource *source; /* In place of a body, for what is too large to hold. */
    gboolean accepts_ranges;
    gboolean is_gzipped;
    gboolean is_final;
};

/* Each takes over the body that it is given. */
Response *response_new(guint status, const char *media_type, GBytes *body);
Response *response_new_text(const char *media_type, char *text);
Response *response_new_json(const char *media_type, json_t *value);
Response *response_new_source(const char *media_type, ByteSource *source);
/* Takes over @location. */
Response *response_new_redirect(guint status, char *location);
/* {"status", "error"} */
Response *response_new_problem(guint status, const char *message);
Response *response_new_deferral(PoolId pool);

Response *response_ref(Response *response);
void response_unref(Response *response);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Response, response_unref)

void response_add_header(Response *response, const char *name, const char *value);
/* Takes over @value. */
void response_take_header(Response *response, const char *name, char *value);
gboolean response_has_header(const Response *response, const char *name);
/* Makes @response the answer to a browser's preflight. */
void response_allow_cross_origin(Response *response, const char *methods);

/* Whether a body of its type is worth compressing. */
gboolean response_is_text(const Response *response);
/* Adds the ETag, and compresses text if @request accepts that. */
void response_finalize(Response *response, const Request *request);
/* Whether the header @name of @request, If-None-Match or If-Match, lists @etag. */
gboolean response_etag_is_listed(const Request *request, const char *name, const char *etag);
gboolean response_etag_is_among(const char *listed, const char *etag);

/* The ETag that finalizing gives a body. */
char *response_etag_for(const void *body, gsize length);
