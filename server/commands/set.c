#include "server/commands/command.h"

#include "catalog/edit.h"
#include "catalog/vocabulary.h"

static gboolean run(Invocation *invocation, GError **error)
{
    if (!command_parse(invocation, NULL, 2, ANY_NUMBER, error))
        return FALSE;
    g_autoptr(Fields) fields = fields_new();
    g_autoptr(GPtrArray) cleared = g_ptr_array_new_with_free_func(g_free);
    for (char **each = invocation->arguments + 1; *each != NULL; each++) {
        if (!vocabulary_assign(fields, cleared, *each, error))
            return FALSE;
    }

    const char *id = invocation->arguments[0];
    g_autoptr(Catalog) catalog = settings_open_catalog(&invocation->settings, FALSE, error);
    g_autoptr(Transaction) transaction = catalog != NULL ? catalog_begin(catalog, error) : NULL;
    if (transaction == NULL || !edit_set(transaction, id, fields, cleared, error) ||
        !transaction_commit(transaction, error))
        return FALSE;
    command_print_line("updated  %s", id);
    return TRUE;
}

const Command set_command = {
    .name = "set",
    .parameters = "ID [FIELD=VALUE...]",
    .summary = "Override fields of a record; FIELD= goes back to the source's value",
    .example = "recto set saltmere-courier title@de='Saltmerer Kurier' language=en",
    .run = run,
};
