/* metadata-file.h: an XML file of one or more records in MODS, Dublin Core, EDM or EpiDoc, bare or
 * in any wrapping, such as an OAI-PMH response. */
#pragma once
#include "ingest/plan/entry.h"

/* Adds an entry for each record. A file that cannot be read gives one, with the error. */
void metadata_file_read(const char *path, GPtrArray *entries);
