/* search-json.h: a search, answered in recto's own JSON. */
#pragma once
#include "server/views/search-options.h"

/* Addresses need a @base. */
json_t *search_json_answer(Catalog *catalog, const char *base, const SearchOptions *options,
                           GError **error);
