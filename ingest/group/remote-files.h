/* remote-files.h: the pictures that a description names by web addresses. */
#pragma once
#include "ingest/plan/planner.h"

/* Gives @draft the pages of the IIIF manifest that @entry links to, which has their text too.
 * FALSE if it links to none, or that cannot be had. */
gboolean remote_files_add_manifest(const Planner *planner, const Entry *entry, Draft *draft);

/* Gives @draft the pages of the image or PDF at @url. An image is only noted, to be fetched with
 * the others; a PDF is fetched now, since only it can say what pages it has. */
void remote_files_add(const Planner *planner, const char *url, SourceType type, Draft *draft);
