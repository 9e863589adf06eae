/* ranges.h: the `structures` of a manifest: a table of contents, or an issue's articles. */
#pragma once
#include "ingest/manifest/document.h"

/* @numbers is what canvases_read() gave. The draft must know by now whether it is an issue. */
void ranges_read(const IiifDocument *manifest, GHashTable *numbers, Draft *draft);
