#include "server/app.h"

#include "base/limits.h"
#include "imaging/pyramid.h"

#include <sys/resource.h>

/* Raises the limit on open files as far as is allowed, and returns how many pyramids may have. */
static gsize budget_open_files(void)
{
    struct rlimit files = {0};
    getrlimit(RLIMIT_NOFILE, &files);
    files.rlim_cur = MAX(files.rlim_cur, MIN(files.rlim_max, 4 * LIMIT_CONNECTIONS));
    setrlimit(RLIMIT_NOFILE, &files);
    return MIN(LIMIT_OPEN_PYRAMIDS, files.rlim_cur / 4);
}

App *app_new(const Settings *settings, GError **error)
{
    g_autoptr(App) app = g_new0(App, 1);
    app->settings = settings;
    app->pyramids =
        lru_new(budget_open_files(), (LruRef)pyramid_ref, (GDestroyNotify)pyramid_unref);
    app->catalog = settings_open_catalog(settings, TRUE, error);
    return app->catalog != NULL ? g_steal_pointer(&app) : NULL;
}

void app_free(App *app)
{
    lru_free(app->pyramids);
    g_clear_pointer(&app->catalog, catalog_free);
    g_free(app);
}
