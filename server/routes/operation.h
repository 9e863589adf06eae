/* operation.h: what the people and programs that run the server ask of it. */
#pragma once
#include "server/http/response.h"

Response *get_health(Request *request, GError **error);
Response *get_metrics(Request *request, GError **error);
Response *get_api_description(Request *request, GError **error);
