#include "edm/element-order.h"

#include "base/error.h"
#include "base/xml/xml-tree.h"

#include <libxml/parser.h>

#define MOST_PROPERTIES 40

/* For each class, those of its properties that recto writes. */
static const struct {
    const char *class;
    const char *properties[MOST_PROPERTIES];
} orders[] = {
    {"RDF",
     {"ProvidedCHO", "WebResource", "Agent", "Place", "TimeSpan", "Concept", "Aggregation",
      "Service"}},
    {"ProvidedCHO",
     {"contributor",      "coverage",    "creator",         "date",           "description",
      "format",           "identifier",  "language",        "publisher",      "relation",
      "rights",           "source",      "subject",         "title",          "dc:type",
      "alternative",      "created",     "extent",          "hasFormat",      "hasPart",
      "hasVersion",       "isFormatOf",  "isPartOf",        "isReferencedBy", "isReplacedBy",
      "issued",           "isVersionOf", "medium",          "provenance",     "references",
      "replaces",         "spatial",     "tableOfContents", "temporal",       "currentLocation",
      "isNextInSequence", "edm:type"}},
    {"Aggregation",
     {"aggregatedCHO", "dataProvider", "hasView", "isShownAt", "isShownBy", "object", "provider",
      "rights"}},
    {"WebResource",
     {"description", "format", "language", "hasPart", "isFormatOf", "isPartOf", "isNextInSequence",
      "type", "isReferencedBy", "has_service"}},
    {"Agent", {"prefLabel", "dateOfBirth", "dateOfDeath"}},
    {"Place", {"lat", "long", "prefLabel"}},
    {"TimeSpan", {"prefLabel", "begin", "end"}},
    {"Concept", {"prefLabel", "broader", "exactMatch", "note"}},
    {"Service", {"conformsTo", "implements"}},
};

static gboolean has_name(const xmlNode *node, const char *name)
{
    const char *colon = strchr(name, ':');
    if (colon == NULL)
        return strcmp((const char *)node->name, name) == 0;
    return strcmp((const char *)node->name, colon + 1) == 0 &&
           xmlStrncmp(node->ns->prefix, BAD_CAST name, (int)(colon - name)) == 0;
}

static int rank(const xmlNode *node, const char *const *names)
{
    int index = 0;
    while (names[index] != NULL && !has_name(node, names[index]))
        index++;
    return index;
}

static int compare(gconstpointer a, gconstpointer b, gpointer names)
{
    return rank(*(xmlNode *const *)a, names) - rank(*(xmlNode *const *)b, names);
}

/* Drops the old indentation, so that the writer can indent anew. */
static void sort_children(xmlNode *parent, const char *const *names)
{
    g_autoptr(GPtrArray) children = g_ptr_array_new();
    while (parent->children != NULL) {
        xmlNode *child = parent->children;
        xmlUnlinkNode(child);
        if (child->type == XML_ELEMENT_NODE)
            g_ptr_array_add(children, child);
        else
            xmlFreeNode(child);
    }
    g_ptr_array_sort_with_data(children, compare, (gpointer)names);
    for (guint i = 0; i < children->len; i++)
        xmlAddChild(parent, children->pdata[i]);
}

static void sort_node(xmlNode *node)
{
    for (gsize i = 0; i < G_N_ELEMENTS(orders); i++) {
        if (has_name(node, orders[i].class))
            sort_children(node, orders[i].properties);
    }
}

GBytes *element_order_apply(const char *xml, gsize length, GError **error)
{
    int options = XML_PARSE_NONET | XML_PARSE_HUGE | XML_PARSE_NOERROR | XML_PARSE_NOWARNING;
    g_autoptr(xmlDoc) document = xmlReadMemory(xml, (int)length, NULL, NULL, options);
    xmlNode *root = xmlDocGetRootElement(document);
    if (root == NULL) {
        error_set(error, RECTO_ERROR_FAILED, "raptor wrote XML that is not well-formed");
        return NULL;
    }
    sort_node(root);
    xml_for_each (node, root, NULL)
        sort_node(node);

    g_autoptr(xmlChar) text = NULL;
    int size = 0;
    xmlDocDumpFormatMemoryEnc(document, &text, &size, "UTF-8", TRUE);
    return g_bytes_new(text, size);
}
