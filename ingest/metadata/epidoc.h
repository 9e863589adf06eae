/* epidoc.h: an inscription in EpiDoc, or the header of any other TEI document. */
#pragma once
#include "base/xml/xml-tree.h"
#include "ingest/plan/entry.h"

void epidoc_read(const xmlNode *tei, Entry *entry);
