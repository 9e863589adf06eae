/* collections.h: the items that a folder's IIIF manifests and collections describe. */
#pragma once
#include "ingest/delivery/folder.h"
#include "ingest/plan/planner.h"

/* Hands the sink a draft for each manifest, going through each collection to its members, which may
 * be elsewhere in the delivery or on the web. Returns how many drafts that was. */
guint collections_plan(const Planner *planner, const Folder *folder);
