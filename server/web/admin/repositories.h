/* repositories.h: the admins' register of other repositories. */
#pragma once
#include "server/http/response.h"

Response *get_repositories_page(Request *request, GError **error);
Response *post_repositories_form(Request *request, GError **error);
