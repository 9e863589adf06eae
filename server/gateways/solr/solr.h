/* solr.h: Solr's select, as EAGLE and Argento Vivo use it. See docs/gateways.md. */
#pragma once
#include "server/http/response.h"

Response *answer_solr_select(Request *request, GError **error);
Response *get_solr_ping(Request *request, GError **error);
