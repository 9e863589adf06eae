/* ranges.h: a manifest's structures: its chapters and its articles, under one top Range. */
#pragma once
#include "catalog/records/record.h"
#include "iiif/resource.h"

/* @pages, of Page, are the manifest's. */
gboolean ranges_add(const Iiif *iiif, json_t *manifest, Record *record, const GPtrArray *pages,
                    GError **error);
