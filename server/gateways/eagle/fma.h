/* fma.h: EAGLE's services for its mobile application, as far as they concern pictures. */
#pragma once
#include "server/http/response.h"

Response *get_fma_metadata(Request *request, GError **error);
Response *post_fma_search(Request *request, GError **error);
