/* corrections.h: the history of corrections, and taking them back. */
#pragma once
#include "server/http/response.h"

Response *get_corrections(Request *request, GError **error);
Response *post_revert(Request *request, GError **error);
