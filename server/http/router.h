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
/* Answers a deferred request on the lane that it asked for. May defer again. */
Response *router_run(Request *request);
/* The answer for @error. Logs what is our fault. */
Response *router_answer_error(const Request *request, const GError *error);

/* Gives @response the status and the headers that go with @error. */
void router_set_failure(const Request *request, Response *response, const GError *error);

/* Makes @response the answer to a browser's preflight. */
void router_allow_cross_origin(Response *response, const char *methods);
