#include "ingest/metadata/edm-reader.h"

#include "catalog/records/vocabulary.h"
#include "ingest/mapping/coded-date.h"
#include "ingest/metadata/dublin-core.h"

static gboolean is_of_class(const xmlNode *node, const char *class)
{
    xml_for_each (type, node, "type") {
        const char *uri = xml_attribute(type, "resource");
        if (uri != NULL && g_str_has_suffix(uri, class))
            return TRUE;
    }
    return xml_is(node, class);
}

GPtrArray *edm_reader_find_objects(const xmlNode *root)
{
    GPtrArray *objects = xml_find_all(root, "ProvidedCHO");
    xml_for_each (node, root, "Description") {
        if (is_of_class(node, "ProvidedCHO"))
            g_ptr_array_add(objects, node);
    }
    return objects;
}

static xmlNode *find_described(const xmlNode *root, const char *uri)
{
    xml_for_each (node, uri != NULL ? root : NULL, NULL) {
        if (g_strcmp0(xml_attribute(node, "about"), uri) == 0)
            return node;
    }
    return NULL;
}

static void add_position(const xmlNode *place, Entry *entry)
{
    g_autofree char *latitude = xml_text(xml_child(place, "lat"));
    g_autofree char *longitude = xml_text(xml_child(place, "long"));
    g_autofree char *both =
        latitude != NULL && longitude != NULL ? g_strconcat(latitude, ",", longitude, NULL) : NULL;
    fields_add(entry->fields, "coordinates", both, NULL, NULL);
}

static char *read_bound(const xmlNode *span, const char *name)
{
    g_autofree char *text = xml_text(xml_child(span, name));
    return coded_date_to_edtf(text);
}

/* Returns whether @entity is a TimeSpan that can be the value of the date called @name. */
static gboolean add_time_span(const char *name, const xmlNode *entity, Entry *entry)
{
    const Term *term = vocabulary_find(name);
    if (!is_of_class(entity, "TimeSpan") || term == NULL || term->type != TERM_DATE)
        return FALSE;
    g_autofree char *begin = read_bound(entity, "begin");
    g_autofree char *end = read_bound(entity, "end");
    g_autofree char *span = coded_date_span(begin, end);
    if (span == NULL)
        return FALSE;
    Mapping mapping = {.fields = entry->fields, .where = entry->where};
    coded_date_add(&mapping, term->name, span, NULL);
    xml_for_each (label, entity, "prefLabel") {
        g_autofree char *words = xml_text(label);
        coded_date_add(&mapping, term->name, span, words);
    }
    return TRUE;
}

/* A link to an entity in the same file becomes that entity's labels. */
static void read_property(const xmlNode *root, const xmlNode *property, Entry *entry)
{
    const char *name = dublin_core_field_name(xml_name(property));
    const xmlNode *nested = xml_child(property, NULL);
    const char *uri =
        nested != NULL ? xml_attribute(nested, "about") : xml_attribute(property, "resource");
    const xmlNode *entity = nested != NULL ? nested : find_described(root, uri);
    if (add_time_span(name, entity, entry))
        return;
    if (xml_child(entity, "prefLabel") == NULL) {
        g_autofree char *text = nested == NULL ? mapping_text(entry->fields, name, property) : NULL;
        vocabulary_add(entry->fields, name, text, xml_language(property), uri, entry->where);
        return;
    }
    xml_for_each (label, entity, "prefLabel") {
        g_autofree char *text = xml_text(label);
        vocabulary_add(entry->fields, name, text, xml_language(label), uri, entry->where);
    }
    add_position(entity, entry);
}

static gboolean points_at(const xmlNode *node, const char *property, const xmlNode *object)
{
    const char *target = xml_attribute(xml_child(node, property), "resource");
    return xml_child(xml_child(node, property), NULL) == object ||
           (target != NULL && g_strcmp0(target, xml_attribute(object, "about")) == 0);
}

static void read_aggregation(const xmlNode *root, const xmlNode *aggregation, Entry *entry)
{
    static const char *const described[] = {"rights", "dataProvider", "provider", "isShownAt"};
    static const char *const views[] = {"isShownBy", "hasView"};
    for (gsize i = 0; i < G_N_ELEMENTS(described); i++) {
        xml_for_each (property, aggregation, described[i])
            read_property(root, property, entry);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(views); i++) {
        xml_for_each (view, aggregation, views[i]) {
            const char *link = xml_attribute(view, "resource");
            if (link == NULL)
                link = xml_attribute(xml_child(view, NULL), "about");
            if (link != NULL)
                g_ptr_array_add(entry->links, g_strdup(link));
            fields_add(entry->fields, "link", link, NULL, NULL);
        }
    }
}

static void read_description(const xmlNode *root, const xmlNode *node, Entry *entry)
{
    xml_for_each (property, node, NULL) {
        gboolean is_rdf =
            property->ns != NULL && strstr((const char *)property->ns->href, "rdf-syntax") != NULL;
        if (!is_rdf && !g_str_has_prefix(xml_name(property), "proxy"))
            read_property(root, property, entry);
    }
}

void edm_reader_read(const xmlNode *root, const xmlNode *object, Entry *entry)
{
    const char *about = xml_attribute(object, "about");
    entry->identifier = about != NULL ? g_strdup(about + (*about == '#')) : NULL;
    read_description(root, object, entry);
    /* In what Europeana itself publishes, the description is on a proxy. */
    xml_for_each (node, root, NULL) {
        if (points_at(node, "proxyFor", object))
            read_description(root, node, entry);
        if (points_at(node, "aggregatedCHO", object))
            read_aggregation(root, node, entry);
    }
}
