#include "ingest/metadata/dublin-core.h"

#include "base/utf8.h"
#include "catalog/records/vocabulary.h"
#include "ingest/mapping/mapping.h"

/* Elements whose field has another name. */
static const char *const renamed[][2] = {
    {"abstract", "description"}, {"license", "rights"},
    {"accessRights", "rights"},  {"dataProvider", "data-provider"},
    {"isShownAt", "link"},       {"currentLocation", "location"},
    {"author", "creator"},
};

static gboolean is_in_namespace(const xmlNode *node)
{
    return node->ns != NULL && strstr((const char *)node->ns->href, "purl.org/dc/") != NULL;
}

static gboolean is_element(const xmlNode *node)
{
    if (is_in_namespace(node))
        return TRUE;
    return xml_child(node, NULL) == NULL && xml_is(node, "title");
}

gboolean dublin_core_is_record(const xmlNode *node)
{
    xml_for_each (child, node, NULL) {
        if (xml_child(child, NULL) == NULL && (is_element(child) || xml_is(child, "dcvalue")))
            return TRUE;
    }
    return FALSE;
}

gboolean dublin_core_is_declared(const xmlNode *record)
{
    xml_for_each (child, record, NULL) {
        if (is_in_namespace(child))
            return TRUE;
    }
    return FALSE;
}

const char *dublin_core_field_name(const char *element)
{
    for (gsize i = 0; i < G_N_ELEMENTS(renamed); i++) {
        if (g_ascii_strcasecmp(element, renamed[i][0]) == 0)
            return renamed[i][1];
    }
    return element;
}

/* DSpace writes <dcvalue element="date" qualifier="issued">. */
static const char *name_of(const xmlNode *node)
{
    const char *element = xml_attribute(node, "element");
    const char *qualifier = xml_attribute(node, "qualifier");
    if (!xml_is(node, "dcvalue") || element == NULL)
        return dublin_core_field_name(xml_name(node));
    if (qualifier != NULL && vocabulary_find(dublin_core_field_name(qualifier)) != NULL)
        return dublin_core_field_name(qualifier);
    gboolean is_other_date =
        g_str_equal(element, "date") && qualifier != NULL && !g_str_equal(qualifier, "none");
    return is_other_date ? qualifier : element;
}

void dublin_core_read(const xmlNode *record, Fields *fields, const char *where)
{
    /* Repositories join the values of these with semicolons. */
    static const char *const lists[] = {"subject", "type", "spatial", "temporal", "medium", NULL};
    xml_for_each (node, record, NULL) {
        const char *name = name_of(node);
        const char *uri = xml_attribute(node, "resource");
        g_autofree char *text = mapping_text(fields, name, node);
        if (text == NULL || uri != NULL || !utf8_is_one_of(name, lists)) {
            vocabulary_add(fields, name, text, xml_language(node), uri, where);
            continue;
        }
        g_auto(GStrv) values = g_strsplit(text, ";", -1);
        for (char **value = values; *value != NULL; value++)
            vocabulary_add(fields, name, *value, xml_language(node), NULL, where);
    }
}
