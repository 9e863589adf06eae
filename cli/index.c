#include "cli/index.h"

#include "base/log.h"
#include "catalog/federation/mirror.h"
#include "catalog/index/reindex.h"
#include "catalog/index/visual-index.h"
#include "cli/commands.h"

gboolean command_index_pictures(Invocation *invocation, Catalog *catalog, GError **error)
{
    VisualIndexing outcome = {0};
    if (!visual_index_update(catalog, &outcome, error))
        return FALSE;
    invocation->has_failures |= outcome.unreadable > 0;
    g_autofree char *summary =
        g_strdup_printf("indexed %" G_GINT64_FORMAT " new picture%s; %" G_GINT64_FORMAT " in all",
                        outcome.added, command_plural(outcome.added), outcome.total);
    if (invocation->command == &index_command)
        command_print_line("%s", summary);
    else
        log_note("%s", summary);
    return TRUE;
}

/* The mirror is a catalogue too, and an upgrade leaves it the same work. */
static gboolean renew_mirror(const Settings *settings, GError **error)
{
    if (!mirror_exists(settings->data_folder))
        return TRUE;
    gint64 count = 0;
    g_autoptr(Catalog) mirror = mirror_open(settings->data_folder, error);
    return mirror != NULL && reindex_outdated(mirror, &count, error);
}

static gboolean run(Invocation *invocation, GError **error)
{
    gboolean is_visual = FALSE;
    gboolean is_outdated = FALSE;
    const GOptionEntry entries[] = {
        {"visual", 0, 0, G_OPTION_ARG_NONE, &is_visual,
         "Instead, add new images to the index for search by picture", NULL},
        {"outdated", 0, 0, G_OPTION_ARG_NONE, &is_outdated,
         "Only what is left to do after an upgrade, as a server does by itself", NULL},
        G_OPTION_ENTRY_NULL,
    };
    if (!command_parse(invocation, entries, 0, 0, error))
        return FALSE;
    gint64 count = 0;
    g_autoptr(Catalog) catalog = settings_open_catalog(&invocation->settings, FALSE, error);
    if (catalog != NULL && is_visual)
        return command_index_pictures(invocation, catalog, error);
    if (catalog == NULL)
        return FALSE;
    if (is_outdated ? !reindex_outdated(catalog, &count, error)
                    : !reindex_all(catalog, &count, error))
        return FALSE;
    if (!renew_mirror(&invocation->settings, error))
        return FALSE;
    command_print_line("indexed %" G_GINT64_FORMAT " record%s", count, command_plural(count));
    return TRUE;
}

const Command index_command = {
    .name = "index",
    .parameters = "",
    .summary = "Make the search index again; a server keeps answering meanwhile",
    .example = "recto index --visual",
    .run = run,
};
