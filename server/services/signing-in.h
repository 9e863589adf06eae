/* signing-in.h: what the site's forms and EAGLE's services share of accounts. The password is the
 * request's field of that name. Call these on POOL_PASSWORD. */
#pragma once

#include "server/http/response.h"

User *signing_in_check(const Request *request, const char *name, GError **error);
/* Fails unless anybody may register. */
gboolean signing_in_check_registration_open(const Request *request, GError **error);
/* @email may be NULL. */
User *signing_in_register(const Request *request, const char *name, const char *email,
                          GError **error);
/* Takes over @response, and returns it with the cookie of a new session. */
Response *signing_in_begin_session(const Request *request, const User *user, Response *response,
                                   GError **error);
