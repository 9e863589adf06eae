/* picture.h: the page for search by photo, and for similar pictures. */
#pragma once
#include "server/http/response.h"

Response *answer_picture_page(Request *request, GError **error);
