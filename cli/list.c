#include "cli/commands.h"

#include "catalog/records/records.h"
#include "server/views/record-json.h"

typedef struct {
    const char *top;
    gboolean as_json;
    gboolean with_articles;
} Listing;

static gboolean print_record(Record *record, gpointer data, GError **error)
{
    const Listing *listing = data;
    gboolean is_asked_for = listing->top != NULL && g_strcmp0(record->parent_id, listing->top) == 0;
    if (listing->as_json) {
        command_print_json(record_json_brief(record));
    } else if (record->regions->len == 0 || listing->with_articles || is_asked_for) {
        int depth = 0;
        for (const Record *above = record->parent; above != NULL; above = above->parent)
            depth++;
        command_print_line("%*s%s  %s  %s", 2 * depth, "", record->id, kind_name(record->kind),
                           record_title(record));
    }
    /* Stop when the reader has, as `head` does. */
    return !ferror(stdout);
}

static gboolean run(Invocation *invocation, GError **error)
{
    Listing listing = {0};
    const GOptionEntry entries[] = {
        {"articles", 0, 0, G_OPTION_ARG_NONE, &listing.with_articles,
         "Also list the articles on each issue's pages", NULL},
        {"json", 0, 0, G_OPTION_ARG_NONE, &listing.as_json,
         "Print a JSON object for each record, articles included", NULL},
        G_OPTION_ENTRY_NULL,
    };
    if (!command_parse(invocation, entries, 0, 1, error))
        return FALSE;
    listing.top = invocation->arguments[0];
    g_autoptr(Catalog) catalog = settings_open_catalog(&invocation->settings, FALSE, error);
    return catalog != NULL && records_walk(catalog, listing.top, print_record, &listing, error);
}

const Command list_command = {
    .name = "list",
    .parameters = "[ID]",
    .summary = "List all records, or those in one",
    .example = "recto list saltmere-courier",
    .run = run,
};
