/* own-answer.h: what this server itself has for a federated query, in its catalogue or in the
 * mirror. */
#pragma once

#include "server/federation/federated-query.h"
#include "server/http/request.h"

/* Decodes the content, if it is a picture that is not decoded yet. */
gboolean own_answer_prepare(const Request *request, FederatedQuery *query, GError **error);
/* Each gives {"total", "hits"}, with the hits from @start to the end of those asked for. */
json_t *own_answer(const Request *request, const FederatedQuery *query, guint start,
                   GError **error);
json_t *own_answer_from_mirror(const Request *request, const FederatedQuery *query,
                               const Repository *repository, GError **error);
