/* answer-cache.h: finalized answers, kept to be sent again. Thread-safe.
 *
 * Nothing is ever invalidated: a key holds the version of what the answer was made from, so
 * answers for an older one are never found, and age out. */
#pragma once
#include "server/http/response.h"

Lru *answer_cache_new(void);

/* For an answer that depends on the address, the Accept headers, the whole catalogue, and on
 * @version if that is not NULL. NULL if the catalogue cannot be read. */
char *answer_cache_key(const Request *request, const char *version);

/* Both accept a NULL @key. */
Response *answer_cache_get(const Request *request, const char *key);
/* Finalizes @response, and keeps it if it is a success and not too large. */
void answer_cache_put(const Request *request, const char *key, Response *response);
