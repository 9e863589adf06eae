#include "server/routes/search.h"

#include "iiif/content-search.h"
#include "server/federation/dispatcher.h"
#include "server/services/lookup.h"
#include "server/views/jsonld-response.h"
#include "server/views/search-json.h"

static Response *search_repositories(const Request *request, GError **error)
{
    if (request->pool != POOL_FEDERATION)
        return response_new_deferral(POOL_FEDERATION);
    g_autoptr(FederatedQuery) query = federated_query_from_parameters(request->query, error);
    json_t *answer = query != NULL ? dispatcher_ask(request, query, error) : NULL;
    return answer != NULL ? response_new_json(MEDIA_JSON, answer) : NULL;
}

Response *get_search(Request *request, GError **error)
{
    if (federated_query_is_asked_for(request->query))
        return search_repositories(request, error);
    g_autoptr(SearchOptions) options =
        search_options_read(request->query, request->app->thesaurus, error);
    json_t *answer = options != NULL
                         ? search_json_answer(request->app->catalog, request->base, options, error)
                         : NULL;
    return answer != NULL ? response_new_json(MEDIA_JSON, answer) : NULL;
}

/* The specification's parameters that we have no use for. */
static GPtrArray *list_ignored(const Request *request)
{
    static const char *const names[] = {"motivation", "date", "user"};
    GPtrArray *ignored = g_ptr_array_new();
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        if (request_query(request, names[i]) != NULL)
            g_ptr_array_add(ignored, (char *)names[i]);
    }
    return ignored;
}

static gboolean read_number(const Request *request, const char *name, guint *number, GError **error)
{
    return search_options_number(name, request_query(request, name), G_MAXINT, number, error);
}

Response *get_content_search(Request *request, GError **error)
{
    g_autoptr(Record) record = NULL;
    if (request_param(request, "id") != NULL && (record = lookup_record(request, error)) == NULL)
        return NULL;
    int version = request_number(request, "version");
    const char *text = request_query(request, "q");
    g_autoptr(GPtrArray) ignored = list_ignored(request);
    ContentSearch search = {.service = {request->app->catalog, request->base, version, record},
                            .text = text != NULL ? text : "",
                            .thesaurus = request->app->thesaurus,
                            .ignored = ignored};
    guint least_count = 0;
    if (!read_number(request, "from", &search.from, error) ||
        !read_number(request, "page", &search.page, error) ||
        !read_number(request, "min", &least_count, error))
        return NULL;
    json_t *answer = request_param(request, "completion") != NULL
                         ? content_search_complete(&search, least_count, error)
                         : content_search_answer(&search, error);
    return jsonld_response_new(request, answer, version + 1, search_service_context(version));
}
