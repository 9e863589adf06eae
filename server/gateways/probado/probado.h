/* probado.h: PROBADO's searches over SOAP, as a core for front ends and as a repository for a core.
 */
#pragma once
#include "server/http/response.h"

Response *get_probado_wsdl(Request *request, GError **error);
Response *post_probado(Request *request, GError **error);
