/* solr-document.h: a record as one of Solr's documents, with the fields that `fl` asks for. */
#pragma once

#include "server/gateways/solr/solr-select.h"

typedef struct SolrFieldList SolrFieldList;

SolrFieldList *solr_field_list_new(const SolrSelect *select, Catalog *catalog, GError **error);
void solr_field_list_free(SolrFieldList *list);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SolrFieldList, solr_field_list_free)

json_t *solr_document(const Request *request, const SolrFieldList *list, const Hit *hit);
/* The whole record as an XML element, which is the value of __result. */
char *solr_document_whole(const Request *request, const Record *record);
