/* dspace.h: an item in DSpace's Simple Archive Format: dublin_core.xml and the files beside it. */
#pragma once
#include "base/xml/xml-tree.h"
#include "ingest/plan/entry.h"

/* Whether the file at @path is a metadata_*.xml that is read with the dublin_core.xml beside it.
 * @document is NULL if it is not XML. */
gboolean dspace_is_supplement(const xmlDoc *document, const char *path);
/* Reads the dublin_core element @record; and, if that is all of its file, the item's other files.
 */
void dspace_read(const xmlNode *record, Entry *entry);
