/* records.h: a record as JSON, and its text. */
#pragma once
#include "server/http/response.h"

Response *get_record_json(Request *request, GError **error);
Response *get_record_text(Request *request, GError **error);
Response *get_page_text(Request *request, GError **error);
