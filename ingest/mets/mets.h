/* mets.h: items that METS files describe. */
#pragma once
#include "ingest/delivery/folder.h"
#include "ingest/plan/draft.h"

/* Hands @sink a draft for each work that the METS @files of one @folder describe. Of several for
 * one work, the richest wins. Returns how many drafts that was; @failures counts the unreadable. */
guint mets_plan(Delivery *delivery, const Folder *folder, const GPtrArray *files,
                const DraftSink *sink, guint *failures);
