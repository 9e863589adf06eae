#include "server/gateways/solr/solr-select.h"

#include "base/cleanup.h"
#include "base/error.h"
#include "base/jsonutil.h"
#include "base/pattern.h"
#include "base/utf8.h"
#include "server/gateways/solr/solr-fields.h"

SolrSelect *solr_select_new(const Request *request)
{
    SolrSelect *select = g_new0(SolrSelect, 1);
    select->parameters = json_object();
    select->facet_names = json_array();
    for (guint i = 0; i < request->query->len; i += 2) {
        /* Cleaned, since they are echoed in XML, and since people write "& q.op = AND". */
        g_autofree char *name = utf8_clean_line(request->query->pdata[i]);
        g_autofree char *value = utf8_clean_line(request->query->pdata[i + 1]);
        jsonutil_append_to(select->parameters, name, json_string(value));
    }
    return select;
}

void solr_select_free(SolrSelect *select)
{
    json_decref(select->parameters);
    json_decref(select->facet_names);
    g_clear_pointer(&select->options, search_options_free);
    g_clear_pointer(&select->query, query_free);
    g_free(select);
}

static const char *value_at(const SolrSelect *select, const char *name, gsize index)
{
    return json_string_value(json_array_get(json_object_get(select->parameters, name), index));
}

const char *solr_select_get(const SolrSelect *select, const char *name, const char *otherwise)
{
    const char *value = value_at(select, name, 0);
    return utf8_is_empty(value) ? otherwise : value;
}

gboolean solr_select_is_on(const SolrSelect *select, const char *name)
{
    return utf8_is_one_of(value_at(select, name, 0), (const char *[]){"true", "on", "yes", NULL});
}

gboolean solr_select_number(const SolrSelect *select, const char *name, guint most, guint *number,
                            GError **error)
{
    const char *text = solr_select_get(select, name, NULL);
    if (text == NULL || !pattern_matches("^-\\d+$", text))
        return search_options_number(name, text, most, number, error);
    *number = most;
    return TRUE;
}

GStrv solr_select_names(const SolrSelect *select, const char *name)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    for (gsize i = 0; value_at(select, name, i) != NULL; i++) {
        g_auto(GStrv) parts = g_strsplit_set(value_at(select, name, i), ", ", -1);
        for (char **part = parts; *part != NULL; part++) {
            if (**part != '\0')
                g_strv_builder_add(names, *part);
        }
    }
    return g_strv_builder_end(names);
}

/* A parameter of {!geofilt name=value}, or failing that of the request. */
static char *local_parameter(const SolrSelect *select, const char *text, const char *name)
{
    g_autoptr(GMatchInfo) match = NULL;
    g_regex_match(pattern_get("(\\w+)=(?|'([^']*)'|\"([^\"]*)\"|([^ }]*))"), text, 0, &match);
    for (; g_match_info_matches(match); g_match_info_next(match, NULL)) {
        g_autofree char *key = g_match_info_fetch(match, 1);
        if (g_str_equal(key, name))
            return g_match_info_fetch(match, 2);
    }
    return g_strdup(solr_select_get(select, name, NULL));
}

static Query *parse_geofilt(const SolrSelect *select, Catalog *catalog, const char *text,
                            GError **error)
{
    g_autofree char *name = local_parameter(select, text, "sfield");
    g_autofree char *point = local_parameter(select, text, "pt");
    g_autofree char *distance = local_parameter(select, text, "d");
    g_autofree char *field =
        solr_field_resolve(catalog, name != NULL ? name : FIELD_COORDINATES, error);
    if (field == NULL)
        return NULL;
    g_autofree char *circle = g_strjoin(",", point != NULL ? point : "", distance, NULL);
    ValueTest *test = value_test_new_near(circle, NULL);
    if (test == NULL) {
        error_set(error, RECTO_ERROR_INVALID,
                  "geofilt: give pt=LATITUDE,LONGITUDE in degrees, and d in kilometres");
        return NULL;
    }
    g_free(test->field);
    test->field = g_steal_pointer(&field);
    return query_new_value(test);
}

static Query *parse(const SolrSelect *select, const SolrSyntax *syntax, const char *text,
                    GError **error)
{
    if (pattern_matches("^\\{!geofilt\\b[^}]*\\}$", text))
        return parse_geofilt(select, syntax->catalog, text, error);
    if (!g_str_has_prefix(text, "{!"))
        return solr_parse_query(syntax, text, error);
    error_set(error, RECTO_ERROR_INVALID, "%s: of the query parsers, only {!geofilt} is offered",
              text);
    return NULL;
}

static gboolean read_query(SolrSelect *select, const App *app, GError **error)
{
    const char *joiner = solr_select_get(select, "q.op", "OR");
    if (!utf8_is_one_of(joiner, (const char *[]){"AND", "OR", NULL}))
        return error_set(error, RECTO_ERROR_INVALID, "q.op: give AND or OR");
    if (value_at(select, "fq", LIMIT_SEARCH_FIELDS) != NULL)
        return error_set(error, RECTO_ERROR_INVALID, "fq: past the limit of %d filters",
                         LIMIT_SEARCH_FIELDS);
    SolrSyntax syntax = {app->catalog, app->thesaurus,
                         solr_select_get(select, "df", app->settings->solr_default_field),
                         g_ascii_strcasecmp(joiner, "OR") == 0};
    select->query =
        query_wrap(QUERY_AND, parse(select, &syntax, solr_select_get(select, "q", "*:*"), error));
    for (gsize i = 0; select->query != NULL && value_at(select, "fq", i) != NULL; i++) {
        Query *filter = parse(select, &syntax, value_at(select, "fq", i), error);
        if (filter == NULL)
            return FALSE;
        query_add(select->query, query_wrap(QUERY_FILTER, filter));
    }
    return select->query != NULL;
}

/* Takes over @name, and returns a copy that lasts as long as the search. */
static const char *keep(SolrSelect *select, char *name)
{
    g_autofree char *owned = name;
    return owned != NULL ? g_string_chunk_insert(select->options->strings, owned) : NULL;
}

/* Our own search reads the syntax; what is left is to translate the names. */
static gboolean read_sort(SolrSelect *select, Catalog *catalog, GError **error)
{
    g_autoptr(GPtrArray) parameters = g_ptr_array_new();
    g_ptr_array_add(parameters, "sort");
    g_ptr_array_add(parameters, (char *)solr_select_get(select, "sort", ""));
    select->options = search_options_read(parameters, NULL, error);
    for (guint i = 0; select->options != NULL && i < LIMIT_SORT_KEYS; i++) {
        SortKey *key = &select->options->search.sort[i];
        if (key->field == NULL || g_str_equal(key->field, FIELD_SCORE))
            continue;
        key->field = keep(select, solr_field_resolve(catalog, key->field, error));
        if (key->field == NULL)
            return FALSE;
    }
    return select->options != NULL;
}

static gboolean read_grouping(SolrSelect *select, Catalog *catalog, GError **error)
{
    Search *search = &select->options->search;
    const char *name = solr_select_get(select, "group.field", NULL);
    if (!solr_select_is_on(select, "group"))
        return TRUE;
    if (name == NULL || value_at(select, "group.field", 1) != NULL)
        return error_set(error, RECTO_ERROR_INVALID, "group: give one group.field");
    guint most = LIMIT_GROUPED_HITS / MAX(search->rows, 1);
    guint limit = 1;
    search->group = keep(select, solr_field_resolve(catalog, name, error));
    if (search->group == NULL || !solr_select_number(select, "group.limit", most, &limit, error))
        return FALSE;
    search->followers = MAX(limit, 1) - 1;
    return TRUE;
}

static gboolean read_facets(SolrSelect *select, Catalog *catalog, GError **error)
{
    Search *search = &select->options->search;
    search->facet_limit = LIMIT_FACET_VALUES;
    if (value_at(select, "facet.field", LIMIT_SEARCH_FIELDS) != NULL)
        return error_set(error, RECTO_ERROR_INVALID, "facet.field: past the limit of %d facets",
                         LIMIT_SEARCH_FIELDS);
    for (gsize i = 0; solr_select_is_on(select, "facet") && value_at(select, "facet.field", i);
         i++) {
        const char *name = value_at(select, "facet.field", i);
        const char *field = keep(select, solr_field_resolve_facet(catalog, name, error));
        if (field == NULL)
            return FALSE;
        g_ptr_array_add(search->facets, (char *)field);
        json_array_append_new(select->facet_names, json_string(name));
    }
    return TRUE;
}

gboolean solr_select_translate(SolrSelect *select, const App *app, GError **error)
{
    if (!read_query(select, app, error) || !read_sort(select, app->catalog, error))
        return FALSE;
    Search *search = &select->options->search;
    search->query = select->query;
    search->joins_pages = TRUE;
    return search_options_number("start", solr_select_get(select, "start", NULL), G_MAXINT,
                                 &search->start, error) &&
           search_options_number("rows", solr_select_get(select, "rows", NULL), LIMIT_SEARCH_ROWS,
                                 &search->rows, error) &&
           read_grouping(select, app->catalog, error) && read_facets(select, app->catalog, error);
}
