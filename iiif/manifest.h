/* manifest.h: the Manifest of an issue, an article, a book or anything else that has pages. */
#pragma once
#include "catalog/records/record.h"
#include "iiif/resource.h"

json_t *manifest_build(const Iiif *iiif, Record *record, GError **error);

/* The canvas of page @number of @record as a document of its own. */
json_t *manifest_build_canvas(const Iiif *iiif, const Record *record, int number, GError **error);
