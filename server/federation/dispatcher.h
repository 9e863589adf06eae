/* dispatcher.h: putting a federated query to every engine that takes it, and merging the answers.
 */
#pragma once

#include "server/federation/federated-query.h"
#include "server/http/request.h"

/* {"total", "hits", "repositories"}. A repository that fails is only named there. It waits for
 * other servers, so call it on POOL_FEDERATION, which they never wait for in turn. */
json_t *dispatcher_ask(const Request *request, const FederatedQuery *query, GError **error);
