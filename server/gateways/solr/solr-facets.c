#include "server/gateways/solr/solr-facets.h"

#include "base/cleanup.h"
#include "base/jsonutil.h"
#include "search/facets.h"

#define USUAL_LIMIT 100

typedef struct {
    guint limit, offset, least;
    const char *prefix;
    gboolean is_alphabetical;
} FacetOptions;

/* "f.FIELD.facet.limit" if the request has that, else "facet.limit". */
static char *option_name(const SolrSelect *select, const char *field, const char *option)
{
    g_autofree char *own = g_strdup_printf("f.%s.%s", field, option);
    return g_strdup(solr_select_get(select, own, NULL) != NULL ? own : option);
}

static gboolean read_options(const SolrSelect *select, const char *field, FacetOptions *options,
                             GError **error)
{
    g_autofree char *limit = option_name(select, field, "facet.limit");
    g_autofree char *offset = option_name(select, field, "facet.offset");
    g_autofree char *least = option_name(select, field, "facet.mincount");
    g_autofree char *prefix = option_name(select, field, "facet.prefix");
    g_autofree char *sort = option_name(select, field, "facet.sort");
    *options = (FacetOptions){.limit = USUAL_LIMIT,
                              .prefix = solr_select_get(select, prefix, ""),
                              .is_alphabetical =
                                  g_str_equal(solr_select_get(select, sort, "count"), "index")};
    return solr_select_number(select, limit, LIMIT_FACET_VALUES, &options->limit, error) &&
           solr_select_number(select, offset, LIMIT_FACET_VALUES, &options->offset, error) &&
           solr_select_number(select, least, G_MAXINT, &options->least, error);
}

static int compare_values(gconstpointer a, gconstpointer b)
{
    return strcmp(((const Count *)a)->value, ((const Count *)b)->value);
}

/* Solr also lists the values that no hit has. They come from a search for everything, so that
 * those of private records stay unseen. @counts borrows them from the result. */
static Found *add_absent_values(Catalog *catalog, const char *field, GArray *counts, GError **error)
{
    g_autoptr(GPtrArray) fields = g_ptr_array_new();
    g_ptr_array_add(fields, (char *)field);
    Search search = {
        .text = "", .joins_pages = TRUE, .facets = fields, .facet_limit = LIMIT_FACET_VALUES};
    Found *everything = searcher_search(catalog, &search, error);
    if (everything == NULL)
        return NULL;
    g_autoptr(GHashTable) present = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < counts->len; i++)
        g_hash_table_add(present, g_array_index(counts, Count, i).value);
    GArray *all = everything->facets->pdata[0];
    g_array_sort(all, compare_values);
    for (guint i = 0; i < all->len; i++) {
        Count none = {g_array_index(all, Count, i).value, 0};
        if (!g_hash_table_contains(present, none.value))
            g_array_append_val(counts, none);
    }
    return everything;
}

static json_t *count_field(const SolrSelect *select, Catalog *catalog, const Found *found,
                           guint index, GError **error)
{
    FacetOptions options;
    if (!read_options(select, json_string_value(json_array_get(select->facet_names, index)),
                      &options, error))
        return NULL;
    const GArray *counted = found->facets->pdata[index];
    g_autoptr(GArray) counts = g_array_new(FALSE, FALSE, sizeof(Count));
    g_array_append_vals(counts, counted->data, counted->len);
    const char *field = select->options->search.facets->pdata[index];
    g_autoptr(Found) everything = NULL;
    if (options.least == 0 &&
        (everything = add_absent_values(catalog, field, counts, error)) == NULL)
        return NULL;
    if (options.is_alphabetical)
        g_array_sort(counts, compare_values);

    json_t *values = json_object();
    for (guint i = 0, seen = 0; i < counts->len && json_object_size(values) < options.limit; i++) {
        const Count *count = &g_array_index(counts, Count, i);
        if (count->count >= options.least && g_str_has_prefix(count->value, options.prefix) &&
            seen++ >= options.offset)
            jsonutil_put_integer(values, count->value, count->count);
    }
    return values;
}

json_t *solr_facets(const SolrSelect *select, Catalog *catalog, const Found *found, GError **error)
{
    g_autoptr(json_t) fields = json_object();
    for (guint i = 0; i < found->facets->len; i++) {
        json_t *counts = count_field(select, catalog, found, i, error);
        if (counts == NULL)
            return NULL;
        json_object_set_new(fields, json_string_value(json_array_get(select->facet_names, i)),
                            counts);
    }
    return json_pack("{s{} sO s{} s{}}", "facet_queries", "facet_fields", fields, "facet_dates",
                     "facet_ranges");
}
