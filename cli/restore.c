#include "cli/commands.h"

#include "catalog/removal/restore.h"

static gboolean run(Invocation *invocation, GError **error)
{
    if (!command_parse(invocation, NULL, 1, ANY_NUMBER, error))
        return FALSE;
    Restored restored = {0};
    g_autoptr(Catalog) catalog = settings_open_catalog(&invocation->settings, FALSE, error);
    if (catalog == NULL ||
        !restore_records(catalog, (const char *const *)invocation->arguments, &restored, error))
        return FALSE;
    g_autoptr(GString) counts = g_string_new(NULL);
    command_append_count(counts, restored.records, "record");
    command_append_count(counts, restored.pages, "page");
    command_print_line("restored %s", counts->str);
    return TRUE;
}

const Command restore_command = {
    .name = "restore",
    .parameters = "ID...",
    .summary = "Bring back removed records, or a record's withdrawn pages and articles",
    .example = "recto restore saltmere-courier-18710512",
    .run = run,
};
