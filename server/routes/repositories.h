/* repositories.h: what this repository says of itself, and which others it knows. */
#pragma once
#include "server/http/response.h"

Response *get_own_description(Request *request, GError **error);
Response *get_repositories(Request *request, GError **error);
