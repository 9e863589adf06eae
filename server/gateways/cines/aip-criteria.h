/* aip-criteria.h: a search's metadataCriteria as queries. */
#pragma once
#include "base/jsonutil.h"
#include "search/query/query.h"

Query *aip_read_criterion(const json_t *sent, GError **error);
