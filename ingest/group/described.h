/* described.h: the items that a folder's tables and metadata files describe. */
#pragma once
#include "ingest/delivery/folder.h"
#include "ingest/plan/planner.h"

/* Returns whether they account for the folder's pictures, so that the rest are not an item. */
gboolean described_plan(const Planner *planner, const Folder *folder);
