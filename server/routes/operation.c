#include "server/routes/operation.h"

#include "base/error.h"
#include "base/outage.h"
#include "catalog/deposits/deposits.h"
#include "server/http/metrics.h"
#include "server/web/template.h"

Response *get_health(Request *request, GError **error)
{
    if (catalog_revision(request->app->catalog) < 0) {
        error_set(error, RECTO_ERROR_BUSY, "the catalogue cannot be read");
        return NULL;
    }
    return response_new_text(MEDIA_TEXT, g_strdup("ok\n"));
}

/* It answers even while the catalogue does not, which is when it matters most. */
Response *get_metrics(Request *request, GError **error)
{
    Catalog *catalog = request->app->catalog;
    GString *text = g_string_new(NULL);
    metrics_write(request->app->metrics, text);
    gint64 waiting = deposits_count_waiting(catalog);
    gint64 revision = catalog_revision(catalog);
    outage_take();
    metrics_write_gauge(text, "recto_catalog_up", "Whether the catalogue can be read.",
                        revision >= 0);
    if (revision >= 0) {
        metrics_write_gauge(text, "recto_catalog_changes_total",
                            "Commits that changed what is served.", (double)revision);
        metrics_write_gauge(text, "recto_deposits_waiting",
                            "Packages that are not yet archived or rejected.", (double)waiting);
    }
    return response_new_text("text/plain; version=0.0.4; charset=utf-8",
                             g_string_free(text, FALSE));
}

Response *get_api_description(Request *request, GError **error)
{
    g_autoptr(json_t) values = json_pack("{ss}", "version", RECTO_VERSION);
    g_autofree char *text = template_render("openapi.json", values);
    json_t *description = json_loads(text, 0, NULL);
    json_object_set_new(description, "servers", json_pack("[{ss}]", "url", request->base));
    return response_new_json(MEDIA_JSON, description);
}
