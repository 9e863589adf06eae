/* ead-unit.h: one unit of description in EAD 2002 or EAD3, the archdesc or a component. */
#pragma once
#include "base/xml/xml-tree.h"
#include "ingest/plan/entry.h"

/* Adds its fields and links. @unit must no longer hold its components. */
void ead_unit_read(const xmlNode *unit, Entry *entry);
