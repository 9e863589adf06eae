/* jsonld-response.h: a IIIF document as JSON or JSON-LD, whichever the client prefers. */
#pragma once
#include "server/http/response.h"

/* Takes over @document, which may be NULL after a failure. */
Response *jsonld_response_new(const Request *request, json_t *document, int version,
                              const char *context);
