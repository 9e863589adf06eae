/* lido.h: a museum's record in LIDO 1.0 or 1.1 as fields. */
#pragma once
#include "base/xml/xml-tree.h"
#include "ingest/plan/entry.h"

/* @where names the file in warnings. */
void lido_read(const xmlNode *lido, Fields *fields, const char *where);
/* NULL if it has none. */
char *lido_find_identifier(const xmlNode *lido);
/* Adds a link to the best representation of each resource. */
void lido_complete(const xmlNode *lido, Entry *entry);
