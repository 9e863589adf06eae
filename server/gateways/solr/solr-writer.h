/* solr-writer.h: Solr's three forms of one answer, which is given as JSON with its facets' counts
 * as objects. */
#pragma once

#include "server/gateways/solr/solr-select.h"
#include "server/http/response.h"

/* In the form that `wt` asks for; an error that was to be CSV is JSON. */
Response *solr_write(const SolrSelect *select, json_t *answer);
