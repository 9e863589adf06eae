/* scan.h: one page of a record: its scan beside its text, to read or to correct. */
#pragma once
#include "server/http/response.h"

Response *get_scan_page(Request *request, GError **error);
