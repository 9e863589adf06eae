/* undescribed.h: the items in a folder that nothing describes. */
#pragma once
#include "ingest/delivery/folder.h"
#include "ingest/plan/planner.h"

/* @source is what the pages are named after: the folder, or the one file that was asked for. */
void undescribed_plan(const Planner *planner, const Folder *folder, const char *source);
