#include "ingest/metadata/tei-header.h"

#include "base/pattern.h"
#include "ingest/mapping/coded-date.h"
#include "ingest/mapping/mapping.h"
#include "ingest/mapping/xml-path.h"

#define SOURCE "fileDesc/sourceDesc//"

static const MappingRule values[] = {
    {"fileDesc/titleStmt/author", "creator"},
    {"fileDesc/titleStmt/editor", "contributor"},
    {"fileDesc/publicationStmt//idno", "identifier"},
    {"fileDesc/publicationStmt//licence", "rights"},
    {"fileDesc/publicationStmt/availability/p", "rights"},
    {SOURCE "msIdentifier//idno", "identifier"},
    {SOURCE "msIdentifier/repository", "location"},
    {SOURCE "msContents/summary", "description"},
    {SOURCE "support//material", "medium"},
    {SOURCE "support//objectType", "type"},
    {SOURCE "origPlace", "spatial"},
    {SOURCE "pubPlace", "spatial"},
    {SOURCE "history/provenance", "provenance"},
    {SOURCE "publisher", "publisher"},
    {"profileDesc/abstract", "description"},
    {"profileDesc/textClass//term", "subject"},
    {NULL, NULL},
};

/* Each of these counts only if nothing before it gave its field a value. The date in the header's
 * own publicationStmt is that of the transcription, and so is none of them. */
static const MappingRule fallbacks[] = {
    {SOURCE "title", "title"},
    {SOURCE "author", "creator"},
    {"fileDesc/publicationStmt/publisher", "publisher"},
    {"fileDesc/publicationStmt/authority", "publisher"},
    {SOURCE "origDate", "date"},
    {SOURCE "imprint/date", "date"},
    {SOURCE "publicationStmt/date", "date"},
    {SOURCE "bibl/date", "date"},
    {SOURCE "origin//date", "date"},
    {"profileDesc/creation//date", "date"},
    {"profileDesc/correspDesc/correspAction/date", "date"},
    {NULL, NULL},
};

static const char *either(const xmlNode *node, const char *name, const char *other)
{
    const char *value = xml_attribute(node, name);
    return value != NULL ? value : xml_attribute(node, other);
}

static void add_date(Mapping *mapping, const xmlNode *date)
{
    g_autofree char *coded = coded_date_of_tei(date);
    g_autofree char *words = mapping_prose(date);
    coded_date_add(mapping, "date", coded, words);
}

/* A number within a publisher, a repository or a place is that one's, and not the work's. */
static void add_numbers(Mapping *mapping, const xmlNode *number)
{
    if (!pattern_matches("^(?:publicationStmt|msIdentifier|altIdentifier|idno|p)$",
                         xml_name(number->parent)))
        return;
    mapping_add_node(mapping, "identifier", number, NULL);
    xml_for_each (inner, number, "idno")
        add_numbers(mapping, inner);
}

/* An element may hold its name in several languages, with an address or a number beside it. */
static gboolean add_names(Mapping *mapping, const char *field, const xmlNode *node)
{
    gboolean has_names = FALSE;
    xml_for_each (child, node, NULL) {
        if (pattern_matches("^(?:pers|org|place)?name$", xml_name(child))) {
            mapping_add_node(mapping, field, child, NULL);
            has_names = TRUE;
        }
    }
    return has_names;
}

static void add_value(Mapping *mapping, const char *field, const xmlNode *node)
{
    static const char *const named[] = {"creator",  "contributor", "publisher",
                                        "location", "spatial",     NULL};
    if (g_str_equal(field, "date"))
        add_date(mapping, node);
    else if (xml_is(node, "idno"))
        add_numbers(mapping, node);
    else if (g_str_equal(field, "rights"))
        mapping_add_node(mapping, field, node,
                         xml_attribute(xml_is(node, "p") ? xml_find(node, "ref") : node, "target"));
    else if (!g_strv_contains(named, field) || !add_names(mapping, field, node))
        mapping_add_node(mapping, field, node, NULL);
}

static void add_if_lacking(Mapping *mapping, const char *field, const xmlNode *node)
{
    if (fields_find(mapping->fields, field) == NULL)
        add_value(mapping, field, node);
}

static gboolean is_main_title(const xmlNode *title)
{
    const char *type = xml_attribute(title, "type");
    gboolean is_series = xml_attribute_is(title, "level", "s");
    return !is_series && (type == NULL || pattern_matches("^(?:main|full|245)$", type));
}

static void read_titles(Mapping *mapping, const xmlNode *statement)
{
    gboolean has_main = FALSE;
    xml_for_each (title, statement, "title")
        has_main |= is_main_title(title);
    xml_for_each (title, statement, "title") {
        const char *field = xml_attribute_is(title, "type", "sub") ? "subtitle" : "alternative";
        gboolean is_main = has_main ? is_main_title(title) : !fields_find(mapping->fields, "title");
        mapping_add_node(mapping, is_main ? "title" : field, title, NULL);
    }
}

static void read_languages(Mapping *mapping, const xmlNode *tei, const xmlNode *header)
{
    xml_for_each (language, xml_path_find(header, "profileDesc/langUsage"), "language")
        mapping_add(mapping, "language", either(language, "ident", "id"), NULL, NULL);
    mapping_add(mapping, "language", xml_attribute(xml_find(header, "textLang"), "mainLang"), NULL,
                NULL);
    if (fields_find(mapping->fields, "language") == NULL)
        mapping_add(mapping, "language", xml_language(xml_child(tei, "text")), NULL, NULL);
}

char *tei_header_find_identifier(const xmlNode *tei)
{
    static const char *const types[] = {"filename", "URI", "localID"};
    const xmlNode *publication = xml_find(xml_child(tei, "teiHeader"), "publicationStmt");
    for (gsize i = 0; i < G_N_ELEMENTS(types); i++) {
        xml_for_each (number, publication, "idno") {
            if (xml_attribute_is(number, "type", types[i]))
                return xml_text(number);
        }
    }
    return NULL;
}

void tei_header_read(const xmlNode *tei, Entry *entry)
{
    Mapping mapping = {.fields = entry->fields, .where = entry->where};
    const xmlNode *header = xml_child(tei, "teiHeader");
    read_titles(&mapping, xml_path_find(header, "fileDesc/titleStmt"));
    mapping_apply(&mapping, header, values, add_value);
    mapping_apply(&mapping, header, fallbacks, add_if_lacking);
    read_languages(&mapping, tei, header);
    entry->identifier = tei_header_find_identifier(tei);
    entry->has_pages_inside = TRUE;
}
