#include "base/cleanup.h"
#include "base/error.h"
#include "base/jsonutil.h"
#include "catalog/federation/mirror.h"
#include "cli/commands.h"
#include "server/federation/mirroring.h"
#include "server/federation/registry.h"

static gboolean add(Catalog *catalog, const Registration *registration, GError **error)
{
    g_autoptr(Repository) added = registry_add(catalog, registration, error);
    if (added != NULL)
        command_print_line("added  %s  %s", added->id,
                           jsonutil_get_string(added->description, "title"));
    return added != NULL;
}

static gboolean list(Catalog *catalog, Catalog *mirror, GError **error)
{
    g_autoptr(json_t) all = registry_describe(catalog, mirror, error);
    for (gsize i = 0; i < json_array_size(all); i++) {
        const json_t *entry = json_array_get(all, i);
        gboolean is_available = json_is_true(json_object_get(entry, "available"));
        command_print_line("%s  %s  %s  %" G_GINT64_FORMAT " mirrored  %s  (%s)",
                           jsonutil_get_string(entry, "id"), jsonutil_get_string(entry, "address"),
                           jsonutil_get_string(entry, "title"),
                           jsonutil_get_integer(entry, "mirrored"),
                           is_available ? "available" : jsonutil_get_string(entry, "info"),
                           jsonutil_get_string(entry, "accepts"));
    }
    return all != NULL;
}

static gboolean act(Invocation *invocation, const Registration *registration, gboolean only_due,
                    GError **error)
{
    const char *action = invocation->arguments[0];
    const char *subject = invocation->arguments[1];
    gboolean is_known = g_strv_contains(subject != NULL ? (const char *[]){"add", "remove", NULL}
                                                        : (const char *[]){"list", "update", NULL},
                                        action);
    if (!is_known)
        return error_set(error, RECTO_ERROR_USAGE, "the form is: recto repository %s",
                         repository_command.parameters);
    g_autoptr(Catalog) catalog =
        settings_open_catalog(&invocation->settings, g_str_equal(action, "add"), error);
    g_autoptr(Catalog) mirror =
        catalog != NULL ? mirror_open(invocation->settings.data_folder, error) : NULL;
    if (mirror == NULL)
        return FALSE;
    if (g_str_equal(action, "add"))
        return add(catalog, registration, error);
    if (g_str_equal(action, "remove"))
        return repositories_remove(catalog, subject, error);
    if (g_str_equal(action, "list"))
        return list(catalog, mirror, error);
    guint failures = 0;
    gboolean is_done = mirroring_run(catalog, mirror, !only_due, &failures, error);
    invocation->has_failures = failures > 0 && !only_due;
    return is_done;
}

static gboolean run(Invocation *invocation, GError **error)
{
    g_autofree char *id = NULL;
    g_autofree char *interval = NULL;
    g_autofree char *title = NULL;
    g_autofree char *oai = NULL;
    g_auto(GStrv) accepted = NULL;
    gboolean only_due = FALSE;
    const GOptionEntry entries[] = {
        {"id", 0, 0, G_OPTION_ARG_FILENAME, &id,
         "What it is called in queries (default: from its title)", "ID"},
        {"interval", 0, 0, G_OPTION_ARG_FILENAME, &interval,
         "How often it is mirrored (default: 1h)", "TIME"},
        {"accepts", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &accepted,
         "The address is a SOAP engine's, for Fulltext, Repository_Metadata or this media type",
         "TYPE"},
        {"title", 0, 0, G_OPTION_ARG_FILENAME, &title, "With --accepts: its title", "TEXT"},
        {"oai", 0, 0, G_OPTION_ARG_FILENAME, &oai, "With --accepts: its OAI-PMH address", "URL"},
        {"due", 0, 0, G_OPTION_ARG_NONE, &only_due,
         "Update only those whose interval has passed, as a server does", NULL},
        G_OPTION_ENTRY_NULL,
    };
    if (!command_parse(invocation, entries, 1, 2, error))
        return FALSE;
    if (accepted == NULL && (title != NULL || oai != NULL))
        return error_set(error, RECTO_ERROR_USAGE, "--title and --oai go with --accepts");
    Registration registration = {invocation->arguments[1],      id,    interval,
                                 (const char *const *)accepted, title, oai};
    return act(invocation, &registration, only_due, error);
}

const Command repository_command = {
    .name = "repository",
    .parameters = "add URL | remove ID | list | update",
    .summary = "Register other repositories, to be searched with this one",
    .example = "recto repository add https://library.example/papers",
    .run = run,
};
