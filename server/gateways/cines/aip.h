/* aip.h: the aip.* paths by which CINES names what is known of a deposit. */
#pragma once

#include "catalog/index/finder.h"

#include <jansson.h>

/* One of a search's metadataCriteria. */
Query *aip_read_criterion(const json_t *sent, GError **error);
/* The `metadata` of a result. */
json_t *aip_describe(Catalog *catalog, const Record *record, GError **error);
/* The path of a field that has one, or NULL. */
const char *aip_path_of(const char *field);
