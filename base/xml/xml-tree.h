/* xml-tree.h: walking a parsed document by local names, in any letter case and any namespace.
 * Every function accepts a NULL node, so that calls can be chained. */
#pragma once
#include "base/cleanup.h"

/* Visits each child element called @name; a NULL @name visits all. */
#define xml_for_each(child, parent, name)                                                          \
    for (xmlNode * (child) = xml_child(parent, name); (child) != NULL;                             \
         (child) = xml_next(child, name))

const char *xml_name(const xmlNode *node);
gboolean xml_is(const xmlNode *node, const char *name);
xmlNode *xml_child(const xmlNode *parent, const char *name);
xmlNode *xml_next(const xmlNode *node, const char *name);
/* The first element called @name at any depth below @parent. */
xmlNode *xml_find(const xmlNode *parent, const char *name);
/* All of them in document order, but not those inside another. The nodes are borrowed. */
GPtrArray *xml_find_all(const xmlNode *parent, const char *name);

/* Borrowed from the document. NULL if absent or empty. */
const char *xml_attribute(const xmlNode *node, const char *name);
gboolean xml_attribute_is(const xmlNode *node, const char *name, const char *value);
/* The lang attribute of @node or of the nearest element around it. */
const char *xml_language(const xmlNode *node);
/* All the text within, cleaned to one line. NULL if there is none. */
char *xml_text(const xmlNode *node);
/* @node as a document of its own, with the namespaces that it uses. */
GBytes *xml_excerpt(const xmlNode *node);
