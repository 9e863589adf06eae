#include "cli/verify.h"

#include "catalog/installation/verify.h"
#include "cli/commands.h"

static void report(const char *record_id, const char *what, const char *problem, gpointer data)
{
    command_print_line("%s%s%s: %s", record_id != NULL ? record_id : "",
                       record_id != NULL ? ": " : "", what, problem);
}

gboolean command_verify(Invocation *invocation, Catalog *catalog, GError **error)
{
    Verification verification = {.report = report};
    if (!verify_all(catalog, &verification, error))
        return FALSE;
    command_print_line("checked %" G_GUINT64_FORMAT " files, images and texts: %" G_GUINT64_FORMAT
                       " damaged or missing",
                       verification.checked, verification.faulty);
    invocation->has_failures = verification.faulty > 0;
    return TRUE;
}

static gboolean run(Invocation *invocation, GError **error)
{
    if (!command_parse(invocation, NULL, 0, 0, error))
        return FALSE;
    g_autoptr(Catalog) catalog = settings_open_catalog(&invocation->settings, FALSE, error);
    return catalog != NULL && command_verify(invocation, catalog, error);
}

const Command verify_command = {
    .name = "verify",
    .parameters = "",
    .summary = "Check every stored file against its checksum",
    .example = "recto verify",
    .run = run,
};
