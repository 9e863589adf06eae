/* collection.h: Collections, none of which lists more than LIMIT_COLLECTION_MEMBERS. */
#pragma once
#include "catalog/records/record.h"
#include "iiif/resource.h"

/* @record is NULL for the collection of everything. @year is NULL, a year or "undated". @members
 * is NULL, or a span such as "1001-2000" as the collection above gives it. */
json_t *collection_build(const Iiif *iiif, Record *record, const char *year, const char *members,
                         GError **error);
