#include "cli/commands.h"

#include "base/utf8.h"
#include "catalog/records/files.h"
#include "catalog/records/transaction.h"
#include "catalog/removal/purge.h"

#define SECONDS_A_DAY (G_TIME_SPAN_DAY / G_USEC_PER_SEC)
#define MOST_DAYS 100000

typedef struct {
    GStrv ids;
    gint64 latest; /* What was withdrawn after this Unix time stays. */
} Selection;

static GPtrArray *list_below(Catalog *catalog, const char *id, GError **error)
{
    g_autoptr(GPtrArray) removed = removed_list(catalog, id, error);
    if (removed == NULL || removed->len > 0 || id == NULL)
        return g_steal_pointer(&removed);
    error_set(
        error, RECTO_ERROR_INVALID,
        "\"%s\" is not removed, and nothing in it is withdrawn; only what `recto remove` or an "
        "import has withdrawn can be purged",
        id);
    return NULL;
}

static GPtrArray *select_removed(Catalog *catalog, const Selection *selection, GError **error)
{
    g_autoptr(GPtrArray) all = list_below(catalog, selection->ids[0], error);
    for (guint i = 1; all != NULL && i < g_strv_length(selection->ids); i++) {
        GPtrArray *more = list_below(catalog, selection->ids[i], error);
        if (more == NULL)
            return NULL;
        g_ptr_array_extend_and_steal(all, more);
    }
    for (guint i = all != NULL ? all->len : 0; i-- > 0;) {
        if (((Removed *)all->pdata[i])->time > selection->latest)
            g_ptr_array_remove_index_fast(all, i);
    }
    return g_steal_pointer(&all);
}

/* Empty if it is nothing. */
static char *describe(Purged purged)
{
    GString *list = g_string_new(NULL);
    command_append_count(list, purged.records, "record");
    command_append_count(list, purged.pages, "page");
    command_append_count(list, purged.corrections, "correction");
    command_append_count(list, purged.comments, "comment");
    if (purged.masters > 0)
        g_string_append_printf(list, ", the only copy here of %" G_GINT64_FORMAT " master%s",
                               purged.masters, command_plural(purged.masters));
    return g_string_free(list, FALSE);
}

/* Says what goes. It really goes only if @agreed says the same, or is NULL. */
static char *purge(Catalog *catalog, const Selection *selection, const char *agreed, GError **error)
{
    g_autoptr(Transaction) transaction = transaction_begin(catalog, error);
    g_autoptr(GPtrArray) removed =
        transaction != NULL ? select_removed(catalog, selection, error) : NULL;
    if (removed == NULL)
        return NULL;
    g_autofree char *what = describe(purge_removed(transaction, removed));
    gboolean is_agreed = agreed == NULL || g_str_equal(what, agreed);
    return !is_agreed || transaction_commit(transaction, error) ? g_steal_pointer(&what) : NULL;
}

static gboolean confirm(const char *what, GError **error)
{
    static const char *const consents[] = {"y", "yes", NULL};
    char answer[16] = "";
    command_print_line("This destroys %s, for good.", what);
    fflush(stdout);
    fputs("Purge? [y/N] ", stderr);
    if (fgets(answer, sizeof answer, stdin) == NULL)
        fputc('\n', stderr);
    return utf8_is_one_of(g_strstrip(answer), consents) ||
           error_set(error, RECTO_ERROR_INVALID, "nothing was purged; answer yes, or give --yes");
}

/* No transaction is open while it asks, since that would keep every other writer waiting. */
static char *ask_and_purge(Catalog *catalog, const Selection *selection, GError **error)
{
    g_autofree char *shown = purge(catalog, selection, "", error);
    if (shown == NULL || *shown == '\0')
        return g_steal_pointer(&shown);
    g_autofree char *done = confirm(shown, error) ? purge(catalog, selection, shown, error) : NULL;
    if (done == NULL || g_str_equal(done, shown))
        return g_steal_pointer(&done);
    error_set(error, RECTO_ERROR_CONFLICT,
              "the catalogue has changed meanwhile, so nothing was purged; run this again");
    return NULL;
}

static gboolean read_selection(GStrv ids, const char *days, Selection *selection, GError **error)
{
    guint64 count = 0;
    selection->ids = ids;
    if ((days == NULL) == (ids[0] == NULL))
        return error_set(error, RECTO_ERROR_USAGE,
                         "say what to purge: either ids, or --older-than DAYS");
    if (days != NULL && !g_ascii_string_to_unsigned(days, 10, 0, MOST_DAYS, &count, NULL))
        return error_set(error, RECTO_ERROR_USAGE,
                         "--older-than: \"%s\" is not a number of days, such as 90", days);
    gint64 now = g_get_real_time() / G_USEC_PER_SEC;
    selection->latest = count > 0 ? now - (gint64)count * SECONDS_A_DAY : G_MAXINT64;
    return TRUE;
}

static gboolean run(Invocation *invocation, GError **error)
{
    g_autofree char *days = NULL;
    gboolean is_confirmed = FALSE;
    const GOptionEntry entries[] = {
        {"older-than", 0, 0, G_OPTION_ARG_FILENAME, &days,
         "Instead of ids: all that was withdrawn at least so many days ago", "DAYS"},
        {"yes", 0, 0, G_OPTION_ARG_NONE, &is_confirmed, "Do not ask", NULL},
        G_OPTION_ENTRY_NULL,
    };
    Selection selection = {0};
    if (!command_parse(invocation, entries, 0, ANY_NUMBER, error) ||
        !read_selection(invocation->arguments, days, &selection, error))
        return FALSE;
    g_autoptr(Catalog) catalog = settings_open_catalog(&invocation->settings, FALSE, error);
    if (catalog == NULL)
        return FALSE;
    g_autofree char *what = is_confirmed ? purge(catalog, &selection, NULL, error)
                                         : ask_and_purge(catalog, &selection, error);
    if (what == NULL)
        return FALSE;
    command_print_line("purged %s", *what != '\0' ? what : "nothing");
    return files_collect_garbage(catalog, error);
}

const Command purge_command = {
    .name = "purge",
    .parameters = "[ID...]",
    .summary = "Destroy what has been removed or withdrawn, and free its room",
    .example = "recto purge --older-than 90",
    .run = run,
};
