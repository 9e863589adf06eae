#include "server/web/assets.h"

#include "base/error.h"
#include "base/file.h"

#include <gio/gio.h>

static const char *const media_types[][2] = {
    {"css", "text/css; charset=utf-8"},
    {"js", "text/javascript; charset=utf-8"},
    {"svg", "image/svg+xml"},
    {"png", "image/png"},
    {"jpg", "image/jpeg"},
    {"jpeg", "image/jpeg"},
    {"webp", "image/webp"},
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

static const char *media_type_of(const char *name)
{
    for (gsize i = 0; i < G_N_ELEMENTS(media_types); i++) {
        if (g_ascii_strcasecmp(file_extension(name), media_types[i][0]) == 0)
            return media_types[i][1];
    }
    return NULL;
}

static Response *answer_accent(const char *colour)
{
    char *rule =
        colour != NULL ? g_strdup_printf(":root { --brand: %s; }\n", colour) : g_strdup("\n");
    return response_new_text(media_type_of("accent.css"), rule);
}

static Response *answer_logo(const App *app)
{
    Response *response =
        response_new(200, media_type_of(app->settings->logo), g_bytes_ref(app->logo));
    /* An SVG from a designer may hold scripts. */
    response_add_header(response, "Content-Security-Policy", "sandbox");
    return response;
}

Response *get_asset(Request *request, GError **error)
{
    const char *name = request_param(request, "name");
    if (g_str_equal(name, "accent.css"))
        return answer_accent(request->app->settings->accent_colour);
    if (g_str_equal(name, "logo") && request->app->logo != NULL)
        return answer_logo(request->app);
    GBytes *content = find_asset(name);
    if (content != NULL)
        return response_new(200, media_type_of(name), content);
    error_set(error, RECTO_ERROR_NOT_FOUND, "there is no asset \"%s\"", name);
    return NULL;
}
