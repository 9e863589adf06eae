/* router.h: from a request to its answer: routes, the cache of answers, and errors as statuses.
 * Thread-safe. */
#pragma once
#include "server/http/response.h"

/* NULL, with @error set, on failure. */
typedef Response *(*Handler)(Request *request, GError **error);

typedef enum {
    ROUTE_CACHED = 1 << 0, /* The answer depends only on the address, Accept and the catalogue. */
    ROUTE_PAGE = 1 << 1,   /* For people, so errors are pages too. */
    ROUTE_AS_VISITOR = 1 << 2, /* For harvesters, who all get the same. */
    ROUTE_ANY_SLASH = 1 << 3,  /* The path may end with a slash. */
    ROUTE_PACKAGE = 1 << 4,    /* The body is a large file, which becomes the request's upload. */
    ROUTE_PHOTO = 1 << 5,      /* The same for a picture. */
} RouteFlags;

/* In a pattern, {name} is any segment, {name:#} a number, and {name:a|b} one of those words. */
struct Route {
    const char *method; /* GET stands for HEAD too. */
    const char *pattern;
    Handler handler;
    Lane lane;
    RouteFlags flags;
    Role role; /* The least that may use it. */
};

typedef struct Router Router;

/* @routes ends with a NULL method, and must outlive the router. The first that matches wins. */
Router *router_new(const Route *routes);
void router_free(Router *router);

/* Answers on the connection's thread, or returns a deferral. */
Response *router_dispatch(Router *router, Request *request, const char *listening_at);
/* Whether the request must be dispatched before its body. A deferral to LANE_NETWORK then means
 * that its upload has begun, and router_end_upload() goes on from there. */
gboolean router_takes_upload(Router *router, const Request *request, const char *listening_at);
Response *router_end_upload(Request *request);
/* Answers a deferred request on the lane that it asked for. May defer again. */
Response *router_run(Request *request);
guint router_status_for(const GError *error);
/* What a client may be told of @error. Logs what is our fault. */
const char *router_explain(const GError *error);
/* The answer for @error, from those two. */
Response *router_answer_error(const Request *request, const GError *error);

/* Gives @response the status and the headers that go with @error. */
void router_set_failure(const Request *request, Response *response, const GError *error);

/* Makes @response the answer to a browser's preflight. */
void router_allow_cross_origin(Response *response, const char *methods);
