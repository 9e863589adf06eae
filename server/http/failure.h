/* failure.h: errors as HTTP statuses and answers. */
#pragma once
#include "server/http/response.h"

guint failure_status(const GError *error);
/* What a client may be told of @error. Logs what is our fault. */
const char *failure_explain(const GError *error);
/* The answer for @error, from those two. */
Response *failure_response(const Request *request, const GError *error);
/* Gives @response the status and the headers that go with @error. */
void failure_apply(const Request *request, Response *response, const GError *error);
