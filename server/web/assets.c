#include "server/web/assets.h"

#include "base/error.h"
#include "base/file.h"
#include "server/routes/routes.h"

#include <gio/gio.h>

static const char *const media_types[][2] = {
    {"css", "text/css; charset=utf-8"},
    {"js", "text/javascript; charset=utf-8"},
    {"svg", "image/svg+xml"},
};

/* The viewers are a resource of their own, since a build may lack them. */
static GBytes *find_asset(const char *name)
{
    g_autofree char *path = g_strconcat("/recto/assets/", name, NULL);
    return strchr(name, '/') == NULL ? g_resources_lookup_data(path, 0, NULL) : NULL;
}

gboolean assets_have_viewer(void)
{
    g_autoptr(GBytes) viewer = find_asset("mirador.min.js");
    return viewer != NULL;
}

Response *get_asset(Request *request, GError **error)
{
    const char *name = request_param(request, "name");
    for (gsize i = 0; i < G_N_ELEMENTS(media_types); i++) {
        GBytes *content =
            g_str_equal(file_extension(name), media_types[i][0]) ? find_asset(name) : NULL;
        if (content != NULL)
            return response_new(200, media_types[i][1], content);
    }
    error_set(error, RECTO_ERROR_NOT_FOUND, "there is no asset \"%s\"", name);
    return NULL;
}
