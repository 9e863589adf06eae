/* similar.h: search by picture, in recto's own JSON. */
#pragma once
#include "server/http/response.h"

Response *answer_similar(Request *request, GError **error);
