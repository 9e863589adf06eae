#include "base/xml/xml-tree.h"

#include "base/utf8.h"

const char *xml_name(const xmlNode *node)
{
    if (node == NULL)
        return "";
    /* An undeclared prefix stays in the name. */
    const char *colon = strchr((const char *)node->name, ':');
    return colon != NULL ? colon + 1 : (const char *)node->name;
}

gboolean xml_is(const xmlNode *node, const char *name)
{
    return node != NULL && node->type == XML_ELEMENT_NODE &&
           (name == NULL || g_ascii_strcasecmp(xml_name(node), name) == 0);
}

static xmlNode *first_from(xmlNode *node, const char *name)
{
    while (node != NULL && !xml_is(node, name))
        node = node->next;
    return node;
}

xmlNode *xml_child(const xmlNode *parent, const char *name)
{
    return parent != NULL ? first_from(parent->children, name) : NULL;
}

xmlNode *xml_next(const xmlNode *node, const char *name)
{
    return node != NULL ? first_from(node->next, name) : NULL;
}

xmlNode *xml_find(const xmlNode *parent, const char *name)
{
    xml_for_each (child, parent, NULL) {
        xmlNode *found = xml_is(child, name) ? child : xml_find(child, name);
        if (found != NULL)
            return found;
    }
    return NULL;
}

static void collect(const xmlNode *parent, const char *name, GPtrArray *found)
{
    xml_for_each (child, parent, NULL) {
        if (xml_is(child, name))
            g_ptr_array_add(found, child);
        else
            collect(child, name, found);
    }
}

GPtrArray *xml_find_all(const xmlNode *parent, const char *name)
{
    GPtrArray *found = g_ptr_array_new();
    collect(parent, name, found);
    return found;
}

static const char *value_of(const xmlAttr *attribute)
{
    const xmlNode *first = attribute->children;
    if (first == NULL)
        return NULL;
    if (first->next == NULL && first->type == XML_TEXT_NODE)
        return *first->content != '\0' ? (const char *)first->content : NULL;

    /* A value made of entities has to be put together; the document's dictionary then owns it. */
    g_autoptr(xmlChar) whole = xmlNodeListGetString(attribute->doc, first, TRUE);
    return (const char *)xmlDictLookup(attribute->doc->dict, whole, -1);
}

const char *xml_attribute(const xmlNode *node, const char *name)
{
    if (!xml_is(node, NULL))
        return NULL;
    for (const xmlAttr *each = node->properties; each != NULL; each = each->next) {
        if (g_ascii_strcasecmp(xml_name((const xmlNode *)each), name) == 0)
            return value_of(each);
    }
    return NULL;
}

gboolean xml_attribute_is(const xmlNode *node, const char *name, const char *value)
{
    const char *actual = xml_attribute(node, name);
    return actual != NULL && g_ascii_strcasecmp(actual, value) == 0;
}

const char *xml_language(const xmlNode *node)
{
    for (; xml_is(node, NULL); node = node->parent) {
        const char *language = xml_attribute(node, "lang");
        if (language != NULL)
            return language;
    }
    return NULL;
}

char *xml_text(const xmlNode *node)
{
    g_autoptr(xmlChar) content = xmlNodeGetContent(node);
    g_autofree char *text = content != NULL ? utf8_clean_line((const char *)content) : NULL;
    return utf8_is_empty(text) ? NULL : g_steal_pointer(&text);
}

GBytes *xml_excerpt(const xmlNode *node)
{
    g_autoptr(xmlDoc) document = xmlNewDoc(BAD_CAST "1.0");
    xmlDocSetRootElement(document, xmlDocCopyNode((xmlNode *)node, document, TRUE));
    g_autoptr(xmlChar) text = NULL;
    int length = 0;
    xmlDocDumpMemoryEnc(document, &text, &length, "UTF-8");
    return g_bytes_new(text, length);
}
