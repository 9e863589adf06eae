/* solr-select.h: the parameters of Solr's select, as one of our searches. */
#pragma once

#include "server/http/request.h"
#include "server/views/search-options.h"

typedef struct {
    json_t *parameters; /* By name: a string, or an array of them. */
    SearchOptions *options;
    Query *query;
    json_t *facet_names; /* As the client spells each of the search's facets. */
} SolrSelect;

/* Reads only `parameters`, which is enough to word an error. */
SolrSelect *solr_select_new(const Request *request);
gboolean solr_select_translate(SolrSelect *select, const App *app, GError **error);
void solr_select_free(SolrSelect *select);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SolrSelect, solr_select_free)

/* The first value, or @otherwise. Borrowed. */
const char *solr_select_get(const SolrSelect *select, const char *name, const char *otherwise);
gboolean solr_select_is_on(const SolrSelect *select, const char *name);
/* Leaves @number as it is if the parameter is absent. A negative one stands for @most. */
gboolean solr_select_number(const SolrSelect *select, const char *name, guint most, guint *number,
                            GError **error);
/* The names in all values of a parameter such as fl, which commas or spaces divide. */
GStrv solr_select_names(const SolrSelect *select, const char *name);
