/* solr-fields.h: what the names in a Solr request mean here. */
#pragma once

#include "catalog/index/searcher.h"

#include <jansson.h>

/* What the field @name is called in the index. For an unknown one, an error that names it. */
char *solr_field_resolve(Catalog *catalog, const char *name, GError **error);
/* The same for counting, which goes by the URIs of concepts where there are any. */
char *solr_field_resolve_facet(Catalog *catalog, const char *name, GError **error);
/* Whether @name stands for all fields and the text. */
gboolean solr_field_is_everything(const char *name);
/* Whether @field is the one that the index calls @resolved. */
gboolean solr_field_is(const Field *field, const char *resolved);
/* The values of @record in a resolved field, as an array. */
json_t *solr_field_values(const Record *record, const char *resolved);

typedef struct {
    Catalog *catalog;
    const Thesaurus *thesaurus; /* May be NULL. */
    const char *default_field;  /* May be NULL. */
    gboolean joins_with_or;
} SolrSyntax;

Query *solr_parse_query(const SolrSyntax *syntax, const char *text, GError **error);
