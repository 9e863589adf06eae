#include "cli/commands.h"

#include "catalog/records/edit.h"
#include "catalog/records/files.h"
#include "catalog/records/records.h"
#include "catalog/records/transaction.h"

/* All or none: a mistyped id removes nothing. */
static gboolean withdraw_all(Catalog *catalog, GStrv ids, gint64 *count, GError **error)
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
    return transaction_commit(transaction, error);
}

static gboolean run(Invocation *invocation, GError **error)
{
    if (!command_parse(invocation, NULL, 1, ANY_NUMBER, error))
        return FALSE;
    gint64 count = 0;
    g_autoptr(Catalog) catalog = settings_open_catalog(&invocation->settings, FALSE, error);
    if (catalog == NULL || !withdraw_all(catalog, invocation->arguments, &count, error))
        return FALSE;
    command_print_line("removed %" G_GINT64_FORMAT " record%s", count, command_plural(count));
    return files_collect_garbage(catalog, error);
}

const Command remove_command = {
    .name = "remove",
    .parameters = "ID...",
    .summary = "Withdraw records, with everything in them",
    .example = "recto remove saltmere-courier-18710512",
    .run = run,
};
