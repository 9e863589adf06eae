/* ead.h: an archive's finding aid in EAD 2002 or EAD3, as a hierarchy of entries. */
#pragma once
#include "base/xml/xml-tree.h"
#include "ingest/plan/entry.h"

/* Adds an entry for the archdesc and for each component, parents first. @identifier, unless it is
 * NULL, stands for the finding aid's own. The components are taken out of @ead on the way. */
void ead_read(xmlNode *ead, const char *path, const char *identifier, GPtrArray *entries);
