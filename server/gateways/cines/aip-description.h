/* aip-description.h: a deposited record, described by its aip.* paths. */
#pragma once
#include "base/jsonutil.h"
#include "catalog/catalog.h"
#include "catalog/records/record.h"

/* The `metadata` of a result. */
json_t *aip_describe(Catalog *catalog, const Record *record, GError **error);
