/* manifest-work.h: what a manifest is of: an issue of a title, a book or a photograph. */
#pragma once
#include "ingest/manifest/document.h"

/* @collections, of Record, are those that it was reached through, outermost first. */
Draft *manifest_work_read(const IiifDocument *manifest, const GPtrArray *collections);
/* Only its pages and their table of contents, for a work that something else describes. */
void manifest_work_add_pages(const IiifDocument *manifest, Draft *draft);
