/* discovery.h: Change Discovery 1.0, level 2: every creation, update and deletion of a manifest or
 * collection, oldest first. */
#pragma once
#include "iiif/resource.h"

#define DISCOVERY_CONTEXT "http://iiif.io/api/discovery/1/context.json"

json_t *discovery_build_collection(const Iiif *iiif);
/* Pages count from 0, and a full one never changes. */
json_t *discovery_build_page(const Iiif *iiif, gint64 number, GError **error);
