/* presentation.h: the IIIF Presentation API. */
#pragma once
#include "server/http/response.h"

Response *get_collection(Request *request, GError **error);
Response *get_manifest(Request *request, GError **error);
Response *get_canvas(Request *request, GError **error);
Response *get_record_annotations(Request *request, GError **error);
Response *get_page_annotations(Request *request, GError **error);
Response *get_page_notes(Request *request, GError **error);
