#include "ingest/embedded/xmp.h"

#include "base/log.h"
#include "base/xml/xml.h"
#include "ingest/mapping/mapping.h"
#include "ingest/mapping/xml-path.h"

#include <string.h>

#define DC "purl.org/dc/elements/"
#define PHOTOSHOP "ns.adobe.com/photoshop/"
#define RIGHTS "ns.adobe.com/xap/1.0/rights/"
#define IPTC_CORE "iptc.org/std/Iptc4xmpCore/"

typedef struct {
    const char *space; /* Programs use the same local names for their own settings. */
    const char *name;
    const char *field;
} Property;

/* xmp:CreateDate and the dates of Exif are left out: in a scan they are those of the scanning. */
static const Property properties[] = {
    {DC, "title", "title"},
    {PHOTOSHOP, "Headline", "alternative"},
    {DC, "description", "description"},
    {DC, "subject", "subject"},
    {"iptc.org/std/Iptc4xmpExt/", "PersonInImage", "subject"},
    {DC, "creator", "creator"},
    {DC, "contributor", "contributor"},
    {DC, "publisher", "publisher"},
    {PHOTOSHOP, "DateCreated", "created"},
    {IPTC_CORE, "Location", "spatial"},
    {PHOTOSHOP, "City", "spatial"},
    {PHOTOSHOP, "State", "spatial"},
    {PHOTOSHOP, "Country", "spatial"},
    {DC, "coverage", "coverage"},
    {DC, "identifier", "identifier"},
    {DC, "language", "language"},
    {DC, "source", "source"},
    {PHOTOSHOP, "Source", "source"},
    {PHOTOSHOP, "Credit", "credit"},
    {"creativecommons.org/ns", "license", "rights"},
    {RIGHTS, "WebStatement", "rights"},
    {DC, "rights", "rights"},
    {RIGHTS, "UsageTerms", "rights"},
};

static gboolean is_property(const xmlNs *space, const xmlChar *name, const Property *property)
{
    return space != NULL && space->href != NULL && xmlStrEqual(name, BAD_CAST property->name) &&
           strstr((const char *)space->href, property->space) != NULL;
}

/* The value is its text, an address, or the items of an rdf:Alt, Bag or Seq. */
static void add_element(Mapping *mapping, const char *field, const xmlNode *node)
{
    if (xml_child(node, NULL) == NULL)
        mapping_add_node(mapping, field, node, xml_attribute(node, "resource"));
    g_autoptr(GPtrArray) items = xml_path_select(node, "*/li");
    for (guint i = 0; i < items->len; i++) {
        g_autofree char *text = xml_text(items->pdata[i]);
        const char *language = xml_attribute(items->pdata[i], "lang");
        /* The default is repeated under its own language. */
        if (text != NULL && !fields_contain(mapping->fields, field, text))
            mapping_add(mapping, field, text,
                        g_strcmp0(language, "x-default") != 0 ? language : NULL, NULL);
    }
}

static void read_property(Mapping *mapping, const xmlNode *description, const Property *property)
{
    for (const xmlAttr *each = description->properties; each != NULL; each = each->next) {
        if (is_property(each->ns, each->name, property)) {
            g_autofree char *text = xml_text((const xmlNode *)each);
            mapping_add(mapping, property->field, text, NULL, NULL);
        }
    }
    xml_for_each (node, description, NULL) {
        if (is_property(node->ns, node->name, property))
            add_element(mapping, property->field, node);
    }
}

void xmp_read(GBytes *packet, Fields *fields, const char *where)
{
    g_autofree char *name = g_strconcat(where, ": its XMP", NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(xmlDoc) document = xml_parse(packet, name, &error);
    if (document == NULL) {
        log_warning("%s (the picture is imported without it)", error->message);
        return;
    }
    /* Only the outermost: descriptions within are of the files that this one was made from. */
    const xmlNode *root = xmlDocGetRootElement(document);
    const xmlNode *rdf = xml_is(root, "RDF") ? root : xml_child(root, "RDF");
    Mapping mapping = {.fields = fields, .where = name};
    for (gsize i = 0; i < G_N_ELEMENTS(properties); i++) {
        xml_for_each (description, rdf, "Description")
            read_property(&mapping, description, &properties[i]);
    }
}
