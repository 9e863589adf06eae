/* annotot.h: annotot's routes, which Mirador's annotation plug-ins speak. */
#pragma once
#include "server/http/response.h"

Response *get_annotot_page(Request *request, GError **error);
Response *post_to_annotot(Request *request, GError **error);
Response *patch_at_annotot(Request *request, GError **error);
Response *delete_at_annotot(Request *request, GError **error);
