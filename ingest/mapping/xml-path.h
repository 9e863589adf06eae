/* xml-path.h: finding elements by a path of local names, so that mappings can be tables.
 * "a/b" is each b in each a of the node, "a//b" each b at any depth in them, and "*" any name. */
#pragma once
#include "base/xml/xml-tree.h"

/* In document order. The nodes are borrowed. @node may be NULL. */
GPtrArray *xml_path_select(const xmlNode *node, const char *path);
/* The first of them, or NULL. */
xmlNode *xml_path_find(const xmlNode *node, const char *path);
/* The text of the first of them that has any, or NULL. */
char *xml_path_text(const xmlNode *node, const char *path);
