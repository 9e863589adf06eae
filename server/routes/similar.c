#include "server/routes/similar.h"

#include "base/limits.h"
#include "server/federation/dispatcher.h"
#include "server/services/similar.h"
#include "server/views/search-options.h"

#define USUAL_ROWS 10

static Response *search_repositories(const Request *request, GError **error)
{
    if (request->pool != POOL_FEDERATION)
        return response_new_deferral(POOL_FEDERATION);
    g_autoptr(FederatedQuery) query = federated_query_from_parameters(request->query, error);
    Photo *photo = query != NULL ? similar_read_photo(request, error) : NULL;
    if (photo == NULL)
        return NULL;
    federated_query_set_photo(query, photo);
    json_t *answer = dispatcher_ask(request, query, error);
    return answer != NULL ? response_new_json(MEDIA_JSON, answer) : NULL;
}

Response *answer_similar(Request *request, GError **error)
{
    if (federated_query_is_asked_for(request->query))
        return search_repositories(request, error);
    guint rows = USUAL_ROWS;
    if (!search_options_number("rows", request_query(request, "rows"), LIMIT_SIMILAR_ROWS, &rows,
                               error))
        return NULL;
    g_autoptr(Photo) photo = NULL;
    if (request->upload != NULL && (photo = similar_read_photo(request, error)) == NULL)
        return NULL;
    json_t *answer = photo != NULL ? similar_to_photo(request, photo, rows, error)
                                   : similar_to_page(request, rows, error);
    return answer != NULL ? response_new_json(MEDIA_JSON, answer) : NULL;
}
