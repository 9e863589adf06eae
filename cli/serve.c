#include "cli/commands.h"

#include "base/log.h"
#include "catalog/records/records.h"
#include "server/http/daemon.h"
#include "server/lifecycle.h"
#include "server/routes/routes.h"
#include "server/web/site.h"

#include <signal.h>

#define DEFAULT_LISTEN "127.0.0.1:8080"

static gboolean serve(App *app, const sigset_t *stop_signals, GError **error)
{
    const Settings *settings = app->settings;
    g_autoptr(Daemon) daemon =
        daemon_start(app, all_routes, site_render_problem,
                     settings->listen != NULL ? settings->listen : DEFAULT_LISTEN, error);
    if (daemon == NULL)
        return FALSE;
    /* Most often, the folder is not the one that was meant. */
    if (settings->images == NULL &&
        records_count(app->catalog, (Children){.year = ANY_YEAR}, NULL) == 0)
        log_warning("%s has no records yet; run `recto import`, or name another folder with --data",
                    settings->data_folder);
    printf("Serving at %s/\n", daemon_address(daemon));
    if (settings->base_url != NULL)
        printf("The public address is %s/\n", settings->base_url);
    fflush(stdout);

    int received = 0;
    sigwait(stop_signals, &received);
    return TRUE;
}

static gboolean run(Invocation *invocation, GError **error)
{
    Settings *settings = &invocation->settings;
    const GOptionEntry entries[] = {
        {"listen", 0, 0, G_OPTION_ARG_FILENAME, &settings->listen,
         "Where to listen (default: " DEFAULT_LISTEN "); port 0 takes a free one", "HOST:PORT"},
        {"images", 0, 0, G_OPTION_ARG_FILENAME, &settings->images,
         "Also serve the pictures in this folder, by their relative paths", "DIR"},
        {"image-cache-size", 0, 0, G_OPTION_ARG_FILENAME, &settings->image_cache_size,
         "The room for their conversions (default: 10G)", "SIZE"},
        {"access-log", 0, 0, G_OPTION_ARG_FILENAME, &settings->access_log,
         "Where to log requests (default: standard error), or \"off\"", "FILE"},
        G_OPTION_ENTRY_NULL,
    };
    if (!command_parse(invocation, entries, 0, 0, error))
        return FALSE;

    /* Before any thread starts, so that every one inherits the mask and only we get the signal. */
    sigset_t stop_signals;
    sigemptyset(&stop_signals);
    sigaddset(&stop_signals, SIGTERM);
    sigaddset(&stop_signals, SIGINT);
    pthread_sigmask(SIG_BLOCK, &stop_signals, NULL);

    g_autoptr(App) app = lifecycle_start(settings, error);
    return app != NULL && serve(app, &stop_signals, error);
}

const Command serve_command = {
    .name = "serve",
    .parameters = "",
    .summary = "Serve the catalogue over HTTP",
    .example = "recto serve --listen 127.0.0.1:8080 --base-url https://library.example/papers",
    .run = run,
};
