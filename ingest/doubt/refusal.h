/* refusal.h: works in a format that recto recognises and does not read. */
#pragma once
#include "ingest/delivery/folder.h"
#include "ingest/plan/draft.h"

/* Takes the format's name and its advice. */
#define REFUSAL "recto does not read the format %s; %s"

/* Hands @sink a failed draft for the first unclaimed file of @type in @folder, and claims them all.
 * Returns whether there was one. */
gboolean refusal_plan(Delivery *delivery, const Folder *folder, SourceType type,
                      const DraftSink *sink);
