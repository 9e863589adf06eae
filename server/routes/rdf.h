/* rdf.h: a record as RDF, and the protocols by which changes are harvested. */
#pragma once
#include "server/http/response.h"

Response *get_edm(Request *request, GError **error);
Response *get_record(Request *request, GError **error);
Response *get_graph(Request *request, GError **error);
Response *answer_oai(Request *request, GError **error);
Response *get_activities(Request *request, GError **error);
