/* narrowing.h: the search page's ways to narrow a search, and to widen it again. */
#pragma once
#include "server/views/search-options.h"
#include "server/web/search-state.h"

/* Has @search count what the page will show. */
void narrowing_ask(Search *search);

/* Adds `filters` for those in force, and `facets` and `histogram` from @counts, the answer's. */
void narrowing_add(const Request *request, json_t *values, const GPtrArray *state,
                   const json_t *counts);
