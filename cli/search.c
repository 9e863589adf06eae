#include "cli/commands.h"

#include "base/log.h"
#include "catalog/index/reindex.h"
#include "server/views/search-json.h"

/* Each is the API's parameter of the same name. */
static const struct {
    const char *name, *value, *help;
} flags[] = {
    {"filter", "FIELD:VALUE", "Keep hits with this value, or within FIELD:[FROM TO TO]"},
    {"near", "LAT,LON,KM", "Keep hits within this distance"},
    {"facet", "FIELD", "Count the hits by this field"},
    {"sort", "FIELD", "Sort by this field, or by -FIELD downwards"},
    {"group", "FIELD", "Give one hit for each value of this field"},
    {"stem", "LANGUAGE", "Also find other forms of each word"},
    {"start", "N", "Pass over this many hits"},
    {"rows", "N", "Give this many (default: 10)"},
    {"snippets", "N", "Give this many for each hit (default: 3)"},
};

static void print_hit(const json_t *hit)
{
    gint64 page = jsonutil_get_integer(hit, "page");
    g_autofree char *place =
        page > 0 ? g_strdup_printf("  page %" G_GINT64_FORMAT, page) : g_strdup("");
    command_print_line("%s%s  %s", jsonutil_get_string(hit, "record"), place,
                       jsonutil_get_string(hit, "title"));
    const json_t *snippets = json_object_get(hit, "snippets");
    for (gsize i = 0; i < json_array_size(snippets); i++) {
        const json_t *snippet = json_array_get(snippets, i);
        command_print_line("    %s[%s]%s", jsonutil_get_string(snippet, "before"),
                           jsonutil_get_string(snippet, "match"),
                           jsonutil_get_string(snippet, "after"));
    }
}

static void print_answer(const json_t *answer)
{
    const json_t *hits = json_object_get(answer, "hits");
    for (gsize i = 0; i < json_array_size(hits); i++)
        print_hit(json_array_get(hits, i));
    const char *field = NULL;
    const json_t *counts = NULL;
    json_object_foreach(json_object_get(answer, "facets"), field, counts)
    {
        for (gsize i = 0; i < json_array_size(counts); i++) {
            const json_t *count = json_array_get(counts, i);
            command_print_line("%s:%s  %" G_GINT64_FORMAT, field,
                               jsonutil_get_string(count, "value"),
                               jsonutil_get_integer(count, "count"));
        }
    }
    gint64 total = jsonutil_get_integer(answer, "total");
    fflush(stdout);
    log_note("%" G_GINT64_FORMAT " hit%s.", total, command_plural(total));
}

static void add_parameter(GPtrArray *parameters, const char *name, const char *value)
{
    g_ptr_array_add(parameters, g_strdup(name));
    g_ptr_array_add(parameters, g_utf8_make_valid(value, -1));
}

static gboolean read_parameters(Invocation *invocation, GPtrArray *parameters, gboolean *as_json,
                                GError **error)
{
    GStrv values[G_N_ELEMENTS(flags)] = {NULL};
    GOptionEntry entries[G_N_ELEMENTS(flags) + 2] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, as_json, "Print the answer as /api/search does", NULL}};
    for (gsize i = 0; i < G_N_ELEMENTS(flags); i++)
        entries[i + 1] = (GOptionEntry){
            flags[i].name, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &values[i], flags[i].help,
            flags[i].value};
    gboolean is_read = command_parse(invocation, entries, 1, ANY_NUMBER, error);
    for (gsize i = 0; i < G_N_ELEMENTS(flags); i++) {
        for (GStrv value = values[i]; value != NULL && *value != NULL; value++)
            add_parameter(parameters, flags[i].name, *value);
        g_strfreev(values[i]);
    }
    g_autofree char *text = g_strjoinv(" ", invocation->arguments);
    add_parameter(parameters, "q", text);
    return is_read;
}

static gboolean run(Invocation *invocation, GError **error)
{
    const Settings *settings = &invocation->settings;
    gboolean as_json = FALSE;
    g_autoptr(GPtrArray) parameters = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(Thesaurus) thesaurus = NULL;
    if (!read_parameters(invocation, parameters, &as_json, error) ||
        !settings_load_thesaurus(settings, &thesaurus, error))
        return FALSE;
    g_autoptr(SearchOptions) options = search_options_read(parameters, thesaurus, error);
    g_autoptr(Catalog) catalog =
        options != NULL ? settings_open_catalog(settings, FALSE, error) : NULL;
    g_autoptr(json_t) answer =
        catalog != NULL ? search_json_answer(catalog, settings->base_url, options, error) : NULL;
    if (answer == NULL)
        return FALSE;
    if (reindex_is_due(catalog))
        log_note("part of the index is from an earlier version, and may miss dates and words; "
                 "`recto index --outdated` renews it");
    if (as_json)
        command_print_json(g_steal_pointer(&answer));
    else
        print_answer(answer);
    return TRUE;
}

const Command search_command = {
    .name = "search",
    .parameters = "QUERY",
    .summary = "Search text and descriptions",
    .example = "recto search '\"great storm\" harb*' --filter 'date:[1871 TO 1875]' --facet year",
    .run = run,
};
