/* herbadrop.h: Herbadrop, the API with which CINES searches what has been deposited. See
 * docs/gateways.md. */
#pragma once
#include "server/http/response.h"

Response *post_herbadrop_search(Request *request, GError **error);
Response *get_herbadrop_data(Request *request, GError **error);
Response *get_herbadrop_image(Request *request, GError **error);
