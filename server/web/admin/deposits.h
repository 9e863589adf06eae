/* deposits.h: the admins' form for depositing a package, and the queue. */
#pragma once
#include "server/http/response.h"

Response *get_deposits_page(Request *request, GError **error);
Response *post_deposit_form(Request *request, GError **error);
