#include "server/views/search-options.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/utf8.h"

#include <string.h>

#define USUAL_ROWS 10
#define USUAL_SNIPPETS 3
#define USUAL_FACET_VALUES 100

gboolean search_options_number(const char *name, const char *text, guint most, guint *number,
                               GError **error)
{
    guint64 read = *number;
    if (text != NULL && !g_ascii_string_to_unsigned(text, 10, 0, most, &read, NULL))
        return error_set(error, RECTO_ERROR_INVALID,
                         "%s: \"%s\" is not a whole number from 0 to the limit of %u", name, text,
                         most);
    *number = read;
    return TRUE;
}

static char *keep_field(SearchOptions *options, const char *name, gssize length)
{
    g_autofree char *small = g_utf8_strdown(name, length);
    return g_string_chunk_insert(options->strings, g_strstrip(small));
}

static gboolean read_filter(SearchOptions *options, const char *text, GError **error)
{
    const char *colon = strchr(text, ':');
    if (colon == NULL || colon[1] == '\0')
        return error_set(error, RECTO_ERROR_INVALID,
                         "filter: write \"%s\" as FIELD:VALUE or FIELD:[FROM TO TO]", text);
    gsize length = strlen(colon + 1);
    gboolean is_quoted = length > 2 && colon[1] == '"' && colon[length] == '"';
    g_autofree char *value = g_strndup(colon + 1 + is_quoted, length - (is_quoted ? 2 : 0));
    g_ptr_array_add(options->search.filters,
                    value_test_new(keep_field(options, text, colon - text), value));
    return TRUE;
}

static gboolean read_near(SearchOptions *options, const char *text, GError **error)
{
    ValueTest *test = value_test_new_near(text, error);
    if (test != NULL)
        g_ptr_array_add(options->search.filters, test);
    return test != NULL;
}

/* "date", "-date", or Solr's "date desc". */
static gboolean read_sort(SearchOptions *options, const char *text, GError **error)
{
    g_auto(GStrv) keys = g_strsplit(text, ",", -1);
    if (g_strv_length(keys) > LIMIT_SORT_KEYS)
        return error_set(error, RECTO_ERROR_INVALID, "sort: past the limit of %d fields",
                         LIMIT_SORT_KEYS);
    for (guint i = 0; keys[i] != NULL; i++) {
        char *key = g_strstrip(keys[i]);
        gboolean says_up = g_str_has_suffix(key, " asc");
        gboolean says_down = g_str_has_suffix(key, " desc");
        if (says_up || says_down)
            *strrchr(key, ' ') = '\0';
        const char *field = keep_field(options, key + (*key == '-'), -1);
        gboolean is_best_first = g_str_equal(field, FIELD_SCORE) && !says_up;
        options->search.sort[i] = (SortKey){field, *key == '-' || says_down || is_best_first};
    }
    return TRUE;
}

static gboolean read_parameter(SearchOptions *options, const char *name, const char *value,
                               GError **error)
{
    Search *search = &options->search;
    if (g_str_equal(name, "q"))
        search->text = g_string_chunk_insert(options->strings, value);
    else if (g_str_equal(name, "stem"))
        search->stem = g_string_chunk_insert(options->strings, value);
    else if (g_str_equal(name, "synonyms") &&
             utf8_is_one_of(value, (const char *[]){"off", "false", NULL}))
        search->thesaurus = NULL;
    else if (g_str_equal(name, "group"))
        search->group = keep_field(options, value, -1);
    else if (g_str_equal(name, "facet"))
        g_ptr_array_add(search->facets, keep_field(options, value, -1));
    else if (g_str_equal(name, "sort"))
        return read_sort(options, value, error);
    else if (g_str_equal(name, "filter"))
        return read_filter(options, value, error);
    else if (g_str_equal(name, "near"))
        return read_near(options, value, error);
    else if (g_str_equal(name, "start"))
        return search_options_number(name, value, G_MAXINT, &search->start, error);
    else if (g_str_equal(name, "rows"))
        return search_options_number(name, value, LIMIT_SEARCH_ROWS, &search->rows, error);
    else if (g_str_equal(name, "facet-limit"))
        return search_options_number(name, value, LIMIT_FACET_VALUES, &search->facet_limit, error);
    else if (g_str_equal(name, "snippets"))
        return search_options_number(name, value, LIMIT_SNIPPETS, &options->snippets, error);
    return TRUE;
}

SearchOptions *search_options_read(const GPtrArray *parameters, const Thesaurus *thesaurus,
                                   GError **error)
{
    g_autoptr(SearchOptions) options = g_new0(SearchOptions, 1);
    options->strings = g_string_chunk_new(256);
    options->snippets = USUAL_SNIPPETS;
    options->search =
        (Search){.text = "",
                 .thesaurus = thesaurus,
                 .filters = g_ptr_array_new_with_free_func((GDestroyNotify)value_test_free),
                 .rows = USUAL_ROWS,
                 .facets = g_ptr_array_new(),
                 .facet_limit = USUAL_FACET_VALUES};
    for (guint i = 0; i + 1 < parameters->len; i += 2) {
        const char *value = parameters->pdata[i + 1];
        if (*value != '\0' && !read_parameter(options, parameters->pdata[i], value, error))
            return NULL;
    }
    if (MAX(options->search.filters->len, options->search.facets->len) > LIMIT_SEARCH_FIELDS) {
        error_set(error, RECTO_ERROR_INVALID,
                  "the search is past the limit of %d filters or facets", LIMIT_SEARCH_FIELDS);
        return NULL;
    }
    return g_steal_pointer(&options);
}

void search_options_free(SearchOptions *options)
{
    g_ptr_array_unref(options->search.filters);
    g_ptr_array_unref(options->search.facets);
    g_string_chunk_free(options->strings);
    g_free(options);
}
