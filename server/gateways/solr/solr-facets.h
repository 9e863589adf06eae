/* solr-facets.h: Solr's facet_counts. */
#pragma once

#include "server/gateways/solr/solr-select.h"

/* Each field's counts are an object, from value to number, in order. */
json_t *solr_facets(const SolrSelect *select, Catalog *catalog, const Found *found, GError **error);
