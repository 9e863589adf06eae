/* search.h: recto's own search, and IIIF Content Search. */
#pragma once
#include "server/http/response.h"

Response *get_search(Request *request, GError **error);
Response *get_content_search(Request *request, GError **error);
