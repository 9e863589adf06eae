#include "base/error.h"
#include "cli/commands.h"
#include "cli/index.h"
#include "ingest/deposit/deposit-work.h"
#include "ingest/tesseract.h"
#include "server/services/depositing.h"

static gboolean print_queue(Catalog *catalog, GError **error)
{
    g_autoptr(GPtrArray) deposits = deposits_list(catalog, &(DepositFilter){0}, NULL, error);
    for (guint i = 0; deposits != NULL && i < deposits->len; i++) {
        const Deposit *deposit = deposits->pdata[i];
        g_autofree char *code = depositing_error_code(deposit);
        g_autofree char *message = depositing_message(deposit, FALSE);
        command_print_line("%5" G_GINT64_FORMAT "  %-11s  %s/%s: %s%s%s", deposit->serial,
                           deposit->status, deposit->depositor, deposit->name,
                           code != NULL ? code : "", code != NULL ? " " : "", message);
    }
    return deposits != NULL;
}

static gboolean run(Invocation *invocation, GError **error)
{
    gboolean works = FALSE;
    const GOptionEntry entries[] = {
        {"work", 0, 0, G_OPTION_ARG_NONE, &works,
         "Work through the queue, as a server does by itself", NULL},
        G_OPTION_ENTRY_NULL,
    };
    if (!command_parse(invocation, entries, 0, 0, error))
        return FALSE;
    const Settings *settings = &invocation->settings;
    g_autoptr(Catalog) catalog = settings_open_catalog(settings, FALSE, error);
    if (catalog == NULL)
        return FALSE;
    ArchivingOptions options = {settings->deposit_ocr, settings->naan};
    if (!works)
        return print_queue(catalog, error);
    return deposit_work_through(catalog, &options, error) &&
           (!settings_index_pictures(settings) ||
            command_index_pictures(invocation, catalog, error));
}

const Command deposits_command = {
    .name = "deposits",
    .parameters = "",
    .summary = "List the deposited packages and what became of them",
    .example = "recto deposits",
    .run = run,
};
