/* sitemap.h: what search engines ask for. */
#pragma once
#include "server/http/response.h"

Response *get_robots(Request *request, GError **error);
Response *get_sitemap(Request *request, GError **error);
