#include "server/web/search-state.h"

#include "base/utf8.h"
#include "catalog/federation/repositories.h"

/* Takes over @value. */
static void add(GPtrArray *state, const char *name, char *value)
{
    g_ptr_array_add(state, g_strdup(name));
    g_ptr_array_add(state, value);
}

/* What was typed into a field of the form, which can then not break out of quotes or brackets. */
static char *read_words(const Request *request, const char *name)
{
    g_autofree char *typed = g_strdelimit(g_strdup(request_field(request, name)), "\"()[]\\", ' ');
    return utf8_clean_line(typed);
}

static char *compose_query(const Request *request)
{
    static const struct {
        const char *field, *before, *between, *after;
    } parts[] = {{"phrase", " \"", " ", "\""},
                 {"any", " (", " OR ", ")"},
                 {"none", " -", " -", ""},
                 {"title", " title:(", " ", ")"}};
    GString *query = g_string_new(request_field(request, "q"));
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
        g_autofree char *typed = read_words(request, parts[i].field);
        g_auto(GStrv) words = g_strsplit(typed, " ", -1);
        g_autofree char *joined = g_strjoinv(parts[i].between, words);
        if (*joined != '\0')
            g_string_append_printf(query, "%s%s%s", parts[i].before, joined, parts[i].after);
    }
    return g_strstrip(g_string_free(query, FALSE));
}

GPtrArray *search_state_read(const Request *request)
{
    static const char *const kept[] = {"filter", "sort", "stem", "repository", "type", NULL};
    GPtrArray *state = g_ptr_array_new_with_free_func(g_free);
    add(state, "q", compose_query(request));
    for (guint i = 0; i < request->query->len; i += 2) {
        const char *value = request->query->pdata[i + 1];
        if (*value != '\0' && g_strv_contains(kept, request->query->pdata[i]))
            add(state, request->query->pdata[i], g_strdup(value));
    }
    /* The form has one choice for these two. */
    if (*request_field(request, "where") != '\0') {
        add(state, "repository", g_strdup(REPOSITORY_ALL));
        add(state, "type", g_strdup(request_field(request, "where")));
    }
    g_autofree char *from = read_words(request, "from");
    g_autofree char *to = read_words(request, "to");
    if (*from != '\0' || *to != '\0')
        add(state, "filter",
            g_strdup_printf("date:[%s TO %s]", *from != '\0' ? from : "*", *to != '\0' ? to : "*"));
    return state;
}

const char *search_state_get(const GPtrArray *state, const char *name)
{
    for (guint i = 0; i < state->len; i += 2) {
        if (g_str_equal(state->pdata[i], name))
            return state->pdata[i + 1];
    }
    return NULL;
}

static void append_parameter(GString *query, const char *name, const char *value)
{
    if (name == NULL || value == NULL)
        return;
    g_string_append_printf(query, "%s%s=", query->len > 0 ? "&" : "", name);
    g_string_append_uri_escaped(query, value, ":", FALSE);
}

char *search_state_write(const GPtrArray *state, const char *without, const char *name,
                         const char *value)
{
    GString *query = g_string_new(NULL);
    for (guint i = 0; i < state->len; i += 2) {
        g_autofree char *whole = g_strconcat(state->pdata[i], "=", state->pdata[i + 1], NULL);
        if (without == NULL || !g_str_has_prefix(whole, without))
            append_parameter(query, state->pdata[i], state->pdata[i + 1]);
    }
    append_parameter(query, name, value);
    return g_string_free(query, FALSE);
}

char *search_state_write_words(const GPtrArray *state)
{
    GString *query = g_string_new(NULL);
    append_parameter(query, "q", search_state_get(state, "q"));
    append_parameter(query, "stem", search_state_get(state, "stem"));
    return g_string_free(query, FALSE);
}
