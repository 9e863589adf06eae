/* fma-accounts.h: EAGLE's services for its mobile application: signing in, registering, and saved
 * data. */
#pragma once
#include "server/http/response.h"

Response *post_fma_login(Request *request, GError **error);
Response *post_fma_register(Request *request, GError **error);
Response *get_fma_saved_info(Request *request, GError **error);
