/* search-state.h: what the search page's address says, and the addresses that differ from it. */
#pragma once
#include "server/web/site.h"

/* Names and values by turns: `q`, `filter`, `sort` and `stem`, into which the fields of the
 * advanced form have been worked. */
GPtrArray *search_state_read(const Request *request);

/* The first value of @name, or NULL. */
const char *search_state_get(const GPtrArray *state, const char *name);

/* As a query string. It leaves out each parameter whose "name=value" begins with @without, and has
 * @name with @value at its end. Either may be NULL. */
char *search_state_write(const GPtrArray *state, const char *without, const char *name,
                         const char *value);

/* Only what says which words are meant. */
char *search_state_write_words(const GPtrArray *state);
