/* What the people and programs that run the server ask of it. */
#include "server/routes/routes.h"

#include "base/error.h"

Response *get_health(Request *request, GError **error)
{
    if (catalog_revision(request->app->catalog) < 0) {
        error_set(error, RECTO_ERROR_BUSY, "the catalogue cannot be read");
        return NULL;
    }
    return response_new_text(MEDIA_TEXT, g_strdup("ok\n"));
}
