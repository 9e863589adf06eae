#include "cli/commands.h"

#include "catalog/records/edit.h"
#include "catalog/records/records.h"
#include "catalog/records/transaction.h"

/* All or none: a mistyped id removes nothing. */
static gboolean withdraw_all(Catalog *catalog, GStrv ids, gboolean is_dry_run, gint64 *count,
                             GError **error)
{
    g_autoptr(Transaction) transaction = transaction_begin(catalog, error);
    if (transaction == NULL)
        return FALSE;
    for (char **id = ids; *id != NULL; id++) {
        g_autoptr(Record) record = records_load(catalog, *id, error);
        if (record == NULL)
            return FALSE;
    }
    for (char **id = ids; *id != NULL; id++)
        *count += edit_withdraw(transaction, *id);
    return is_dry_run || transaction_commit(transaction, error);
}

static gboolean print_record(Record *record, gpointer data, GError **error)
{
    command_print_line("%s  %s  %s", record->id, kind_name(record->kind), record_title(record));
    return TRUE;
}

static gboolean run(Invocation *invocation, GError **error)
{
    gboolean is_dry_run = FALSE;
    const GOptionEntry entries[] = {
        {"dry-run", 0, 0, G_OPTION_ARG_NONE, &is_dry_run, "Show what would be removed", NULL},
        G_OPTION_ENTRY_NULL,
    };
    if (!command_parse(invocation, entries, 1, ANY_NUMBER, error))
        return FALSE;
    gint64 count = 0;
    GStrv ids = invocation->arguments;
    g_autoptr(Catalog) catalog = settings_open_catalog(&invocation->settings, FALSE, error);
    if (catalog == NULL || !withdraw_all(catalog, ids, is_dry_run, &count, error) ||
        (is_dry_run && !command_walk(catalog, ids, print_record, NULL, error)))
        return FALSE;
    command_print_line("%s %" G_GINT64_FORMAT " record%s", is_dry_run ? "would remove" : "removed",
                       count, command_plural(count));
    return TRUE;
}

const Command remove_command = {
    .name = "remove",
    .parameters = "ID...",
    .summary = "Hide records, with everything in them, until they are restored or purged",
    .example = "recto remove saltmere-courier-18710512",
    .run = run,
};
