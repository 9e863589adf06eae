#include "server/web/admin/repositories.h"

#include "base/error.h"
#include "base/jsonutil.h"
#include "server/federation/registry.h"
#include "server/web/site.h"

static Response *render(const Request *request, const GError *problem, GError **error)
{
    json_t *list = registry_describe(request->app->catalog, request->app->mirror, error);
    if (list == NULL)
        return NULL;
    for (gsize i = 0; i < json_array_size(list); i++) {
        json_t *entry = json_array_get(list, i);
        jsonutil_put_taken(entry, "time", site_format_time(jsonutil_get_string(entry, "checked")));
    }
    json_t *values = json_pack("{ss so ss}", "title", "Repositories", "repositories", list, "typed",
                               request_field(request, "address"));
    return site_render_form(request, "admin-repositories", values, problem);
}

Response *get_repositories_page(Request *request, GError **error)
{
    return render(request, NULL, error);
}

Response *post_repositories_form(Request *request, GError **error)
{
    Catalog *catalog = request->app->catalog;
    g_autoptr(GError) problem = NULL;
    g_autofree char *address = g_strstrip(g_strdup(request_field(request, "address")));
    Registration registration = {.address = address,
                                 .id = request_field(request, "id"),
                                 .interval = request_field(request, "interval")};
    g_autoptr(Repository) added = NULL;
    if (request_query(request, "remove") != NULL)
        repositories_remove(catalog, request_query(request, "remove"), &problem);
    else
        added = registry_add(catalog, &registration, &problem);
    if (!error_is(problem, RECTO_ERROR_FAILED))
        return problem != NULL ? render(request, problem, error)
                               : site_go_next(request, "/admin/repositories");
    g_propagate_error(error, g_steal_pointer(&problem));
    return NULL;
}
