/* home.h: the home page. */
#pragma once
#include "server/http/response.h"

Response *get_home_page(Request *request, GError **error);
