/* route.h: one line of a table of routes. */
#pragma once
#include "server/http/response.h"

/* NULL, with @error set, on failure. */
typedef Response *(*Handler)(Request *request, GError **error);

typedef enum {
    ROUTE_CACHED = 1 << 0, /* The answer depends only on the address, Accept and the catalogue. */
    ROUTE_HTML = 1 << 1,   /* For people, so errors are pages too. */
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
    PoolId pool;
    RouteFlags flags;
    Role role; /* The least that may use it. */
};
