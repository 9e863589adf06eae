#include "ingest/metadata/epidoc.h"

#include "base/utf8.h"
#include "catalog/records/vocabulary.h"
#include "ingest/mapping/coded-date.h"
#include "ingest/metadata/leiden.h"
#include "ingest/metadata/tei-header.h"

#define PROLOG_NODES 32

/* Where each simple value is: an element anywhere within another. */
static const struct {
    const char *within;
    const char *element;
    const char *field;
} places[] = {
    {"titleStmt", "title", "title"},
    {"titleStmt", "author", "creator"},
    {"titleStmt", "editor", "contributor"},
    {"publicationStmt", "authority", "publisher"},
    {"publicationStmt", "publisher", "publisher"},
    {"publicationStmt", "idno", "identifier"},
    {"publicationStmt", "licence", "rights"},
    {"msIdentifier", "repository", "location"},
    {"msIdentifier", "idno", "identifier"},
    {"msContents", "summary", "description"},
    {"support", "p", "description"},
    {"support", "material", "medium"},
    {"support", "objectType", "type"},
    {"origPlace", "placeName", "spatial"},
    {"origPlace", "geo", "coordinates"},
    {"origin", "origDate", "temporal"},
    {"history", "provenance", "provenance"},
    {"textClass", "term", "subject"},
    {"decoDesc", "decoNote", "decoration"},
};

static void add(Entry *entry, const char *field, const xmlNode *node)
{
    g_autofree char *text = mapping_text(entry->fields, field, node);
    const char *uri = xml_attribute(node, "ref") != NULL ? xml_attribute(node, "ref")
                                                         : xml_attribute(node, "target");
    gboolean is_code =
        utf8_is_one_of(field, (const char *[]){"identifier", "tmid", "coordinates", NULL});
    if (text != NULL || g_str_equal(field, "rights"))
        vocabulary_add(entry->fields, field, text, is_code ? NULL : xml_language(node), uri,
                       entry->where);
}

static const char *either_attribute(const xmlNode *node, const char *name)
{
    g_autofree char *custom = g_strconcat(name, "-custom", NULL);
    return xml_attribute(node, name) != NULL ? xml_attribute(node, name)
                                             : xml_attribute(node, custom);
}

static void read_date(Entry *entry, const xmlNode *date)
{
    const char *earliest = either_attribute(date, "notBefore");
    const char *latest = either_attribute(date, "notAfter");
    g_autofree char *span = coded_date_of_tei(date);
    g_autofree char *words = xml_text(date);
    /* The words are kept as the period in any case. */
    gboolean has_only_words = span == NULL && coded_date_is_in_words(NULL, words);
    fields_add(entry->fields, "created", has_only_words ? words : span, NULL, NULL);
    fields_add(entry->fields, "not-before", earliest, NULL, NULL);
    fields_add(entry->fields, "not-after", latest, NULL, NULL);
}

/* Later editions in a file are made from the first, for instance with each word's lemma. */
static void read_body(Entry *entry, const xmlNode *body)
{
    xml_for_each (division, body, "div") {
        if (xml_attribute_is(division, "type", "translation"))
            add(entry, "translation", division);
        if (xml_attribute_is(division, "type", "commentary"))
            add(entry, "commentary", division);
        if (!xml_attribute_is(division, "type", "edition") ||
            fields_find(entry->fields, "transcription") != NULL)
            continue;
        g_autofree char *text = leiden_write(division);
        g_autofree char *reading = leiden_to_reading(text);
        vocabulary_add(entry->fields, "transcription", text, xml_attribute(division, "lang"), NULL,
                       entry->where);
        vocabulary_add(entry->fields, "reading", reading, xml_attribute(division, "lang"), NULL,
                       entry->where);
        vocabulary_add(entry->fields, "language", xml_attribute(division, "lang"), NULL, NULL,
                       entry->where);
    }
}

/* A number within a publisher, a repository or a place is that one's, and not the work's. */
static gboolean is_of_somebody_else(const xmlNode *node)
{
    static const char *const own[] = {
        "publicationStmt", "msIdentifier", "altIdentifier", "idno", "p", NULL};
    return xml_is(node, "idno") && !utf8_is_one_of(xml_name(node->parent), own);
}

static gboolean names_epidoc(const void *text)
{
    return text != NULL && strcasestr(text, "epidoc") != NULL;
}

static gboolean declares_schema(const xmlNode *tei)
{
    /* In a file of many records, what stands before them all is looked at once for each. */
    const xmlNode *node = tei->doc->children;
    for (int i = 0; i < PROLOG_NODES && node != NULL; i++, node = node->next) {
        if (node->type == XML_PI_NODE && names_epidoc(node->content))
            return TRUE;
    }
    const xmlDtd *doctype = tei->doc->intSubset;
    const xmlNode *reference = xml_find(xml_child(tei, "teiHeader"), "schemaRef");
    return (doctype != NULL && names_epidoc(doctype->SystemID)) ||
           names_epidoc(xml_attribute(tei, "schemaLocation")) ||
           names_epidoc(xml_attribute(reference, "url"));
}

static gboolean has_edition(const xmlNode *body)
{
    xml_for_each (division, body, "div") {
        if (xml_attribute_is(division, "type", "edition"))
            return TRUE;
    }
    return FALSE;
}

gboolean epidoc_is_epidoc(const xmlNode *tei)
{
    if (declares_schema(tei))
        return TRUE;
    /* Editions of books use the same type of division, but tie their text to pages. */
    const xmlNode *body = xml_find(xml_child(tei, "text"), "body");
    gboolean has_pages = xml_find(xml_child(tei, "facsimile"), "zone") != NULL ||
                         xml_attribute(xml_find(body, "pb"), "facs") != NULL;
    return has_edition(body) && !has_pages;
}

void epidoc_read(const xmlNode *tei, Entry *entry)
{
    const xmlNode *header = xml_child(tei, "teiHeader");
    for (gsize i = 0; i < G_N_ELEMENTS(places); i++) {
        g_autoptr(GPtrArray) found =
            xml_find_all(xml_find(header, places[i].within), places[i].element);
        for (guint j = 0; j < found->len; j++) {
            if (!is_of_somebody_else(found->pdata[j]))
                add(entry, places[i].field, found->pdata[j]);
        }
    }
    if (xml_child(xml_find(header, "origPlace"), NULL) == NULL)
        add(entry, "spatial", xml_find(header, "origPlace"));
    read_date(entry, xml_find(header, "origDate"));
    const xmlNode *languages = xml_find(header, "textLang");
    const char *other_languages = xml_attribute(languages, "otherLangs");
    g_autofree char *others =
        other_languages != NULL ? g_strdelimit(g_strdup(other_languages), " ", ';') : NULL;
    vocabulary_add(entry->fields, "language", xml_attribute(languages, "mainLang"), NULL, NULL,
                   entry->where);
    vocabulary_add(entry->fields, "language", others, NULL, NULL, entry->where);
    read_body(entry, xml_find(xml_child(tei, "text"), "body"));
    entry->identifier = tei_header_find_identifier(tei);
    /* Trismegistos numbers the inscription itself, so editions of the same one share it. */
    xml_for_each (number, xml_find(header, "publicationStmt"), "idno") {
        if (xml_attribute_is(number, "type", "TM"))
            add(entry, "tmid", number);
    }

    /* The graphics of one surface are the same picture at several sizes. */
    xml_for_each (picture, xml_child(tei, "facsimile"), NULL) {
        const char *link = xml_attribute(
            xml_is(picture, "graphic") ? picture : xml_child(picture, "graphic"), "url");
        if (link != NULL)
            g_ptr_array_add(entry->links, g_strdup(link));
    }
}
