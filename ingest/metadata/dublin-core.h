/* dublin-core.h: simple and qualified Dublin Core as fields. */
#pragma once
#include "base/xml/xml-tree.h"
#include "catalog/records/fields.h"

/* Whether the children of @node are Dublin Core elements, whatever @node itself is called. */
gboolean dublin_core_is_record(const xmlNode *node);
/* Whether any of them is in Dublin Core's namespace, and not merely called title. */
gboolean dublin_core_is_declared(const xmlNode *record);
/* Any other child with text becomes a field of its own name. @where names the file in warnings. */
void dublin_core_read(const xmlNode *record, Fields *fields, const char *where);
/* The field for an element's local name. Borrowed. */
const char *dublin_core_field_name(const char *element);
