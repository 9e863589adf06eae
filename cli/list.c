#include "cli/commands.h"

#include "catalog/records/records.h"
#include "catalog/removal/removed.h"
#include "server/views/record-json.h"

typedef struct {
    const char *top;
    gboolean as_json;
    gboolean with_articles;
    gboolean only_removed;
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

static void print_removed(const Listing *listing, const Removed *removed, const Record *record)
{
    g_autofree char *time = date_format_time(removed->time);
    gboolean is_hidden_article =
        record->regions->len > 0 && removed->is_with_parent && !listing->with_articles;
    if (listing->as_json) {
        json_t *line = record_json_brief(record);
        jsonutil_put(line, "page", removed->page != 0 ? json_integer(removed->page) : NULL);
        jsonutil_put_string(line, "removed", time);
        command_print_json(line);
    } else if (removed->page != 0) {
        command_print_line("%s  page %d  %s  (withdrawn %.10s)", record->id, removed->page,
                           record_title(record), time);
    } else if (!is_hidden_article) {
        command_print_line("%s  %s  %s  (removed %.10s)", record->id, kind_name(record->kind),
                           record_title(record), time);
    }
}

static gboolean list_removed(Catalog *catalog, const Listing *listing, GError **error)
{
    g_autoptr(Snapshot) snapshot = catalog_snapshot(catalog);
    g_autoptr(GPtrArray) all = removed_list(catalog, listing->top, error);
    for (guint i = 0; all != NULL && i < all->len && !ferror(stdout); i++) {
        const Removed *removed = all->pdata[i];
        g_autoptr(Record) record = removed_load_record(catalog, removed->id);
        if (record == NULL)
            return removed_check_exists(catalog, removed->id, error);
        print_removed(listing, removed, record);
    }
    return all != NULL;
}

static gboolean run(Invocation *invocation, GError **error)
{
    Listing listing = {0};
    const GOptionEntry entries[] = {
        {"articles", 0, 0, G_OPTION_ARG_NONE, &listing.with_articles,
         "Also list the articles on each issue's pages", NULL},
        {"removed", 0, 0, G_OPTION_ARG_NONE, &listing.only_removed,
         "List instead the records and pages that can be restored or purged", NULL},
        {"json", 0, 0, G_OPTION_ARG_NONE, &listing.as_json,
         "Print a JSON object for each record, articles included", NULL},
        G_OPTION_ENTRY_NULL,
    };
    if (!command_parse(invocation, entries, 0, 1, error))
        return FALSE;
    listing.top = invocation->arguments[0];
    g_autoptr(Catalog) catalog = settings_open_catalog(&invocation->settings, FALSE, error);
    if (catalog != NULL && listing.only_removed)
        return list_removed(catalog, &listing, error);
    return catalog != NULL && records_walk(catalog, listing.top, print_record, &listing, error);
}

const Command list_command = {
    .name = "list",
    .parameters = "[ID]",
    .summary = "List all records, or those in one",
    .example = "recto list saltmere-courier",
    .run = run,
};
