/* record.h: the page of one record. */
#pragma once
#include "server/http/response.h"

Response *get_record_page(Request *request, GError **error);
