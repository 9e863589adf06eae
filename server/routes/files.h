/* files.h: stored files, in the shape of Europeana Cloud: record > representation > version > file.
 */
#pragma once
#include "server/http/response.h"

Response *get_representations(Request *request, GError **error);
Response *get_file(Request *request, GError **error);
