/* monitoring.h: the monitoring API of CINES, over the queue of deposits. See docs/gateways.md. */
#pragma once
#include "server/http/response.h"

Response *get_packages_by_status(Request *request, GError **error);
Response *get_package(Request *request, GError **error);
