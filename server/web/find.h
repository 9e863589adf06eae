/* find.h: the search page. */
#pragma once
#include "server/http/response.h"

Response *get_search_page(Request *request, GError **error);
