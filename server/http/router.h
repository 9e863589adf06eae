/* router.h: from a request to its answer: routes, rights and the cache of answers. Thread-safe. */
#pragma once
#include "server/http/route.h"

typedef struct Router Router;

/* @routes ends with a NULL method, and must outlive the router. The first that matches wins. */
Router *router_new(const Route *routes);
void router_free(Router *router);

/* Answers on the connection's thread, or returns a deferral. */
Response *router_dispatch(Router *router, Request *request, const char *listening_at);
/* Whether the request must be dispatched before its body. A deferral to POOL_NETWORK then means
 * that its upload has begun, and router_end_upload() goes on from there. */
gboolean router_takes_upload(Router *router, const Request *request, const char *listening_at);
Response *router_end_upload(Request *request);
/* Answers a deferred request on the thread pool that it asked for. May defer again. */
Response *router_run(Request *request);
