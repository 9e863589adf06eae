#include "server/commands/command.h"

#include "catalog/reindex.h"

static gboolean run(Invocation *invocation, GError **error)
{
    if (!command_parse(invocation, NULL, 0, 0, error))
        return FALSE;
    gint64 count = 0;
    g_autoptr(Catalog) catalog = settings_open_catalog(&invocation->settings, FALSE, error);
    if (catalog == NULL || !reindex_all(catalog, &count, error))
        return FALSE;
    command_print_line("indexed %" G_GINT64_FORMAT " record%s", count, command_plural(count));
    return TRUE;
}

const Command index_command = {
    .name = "index",
    .parameters = "",
    .summary = "Make the search index again; a server keeps answering meanwhile",
    .example = "recto index",
    .run = run,
};
