/* admin.h: the pages for admins. */
#pragma once
#include "server/http/response.h"

Response *get_corrections_page(Request *request, GError **error);
Response *post_revert_form(Request *request, GError **error);
Response *get_users_page(Request *request, GError **error);
Response *post_users_form(Request *request, GError **error);
Response *get_readiness_page(Request *request, GError **error);
