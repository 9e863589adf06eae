#include "server/routes/repositories.h"

#include "server/federation/description.h"
#include "server/federation/registry.h"

Response *get_own_description(Request *request, GError **error)
{
    return response_new_json(MEDIA_JSON, description_of_own(request->app->catalog,
                                                            request->app->settings, request->base));
}

Response *get_repositories(Request *request, GError **error)
{
    json_t *list = registry_describe(request->app->catalog, request->app->mirror, error);
    return list != NULL ? response_new_json(MEDIA_JSON, json_pack("{so}", "repositories", list))
                        : NULL;
}
