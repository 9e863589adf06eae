/* image.h: the IIIF Image API. */
#pragma once
#include "server/http/response.h"

Response *get_image_service(Request *request, GError **error);
Response *get_image_info(Request *request, GError **error);
Response *get_image(Request *request, GError **error);
