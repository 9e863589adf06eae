/* canvases.h: the pages of a manifest, each with its image and its text. */
#pragma once
#include "ingest/manifest/document.h"

/* Adds a page plan to @draft for each canvas, and claims the local files that it names. Returns the
 * numbers of the pages, from 1, by the ids of their canvases, which are borrowed. */
GHashTable *canvases_read(const IiifDocument *manifest, Draft *draft);
