/* loose-files.h: the items in a folder that has no METS. */
#pragma once
#include "base/worker.h"
#include "ingest/draft.h"
#include "ingest/folder.h"

/* @source is what the pages are named after: the folder, or the one file that was asked for. */
void loose_files_plan(Delivery *delivery, const Folder *folder, const char *source,
                      Workers *workers, const DraftSink *sink);
