/* epidoc.h: an inscription in EpiDoc. */
#pragma once
#include "base/xml/xml-tree.h"
#include "ingest/plan/entry.h"

/* Whether the TEI element @tei declares EpiDoc's schema, or has its division for the edition. */
gboolean epidoc_is_epidoc(const xmlNode *tei);
void epidoc_read(const xmlNode *tei, Entry *entry);
