#include "ingest/metadata/mods.h"

#include "base/pattern.h"
#include "base/utf8.h"
#include "catalog/records/vocabulary.h"
#include "ingest/mapping/mapping.h"
#include "ingest/metadata/mods-dates.h"
#include "ingest/metadata/mods-name.h"
#include "ingest/plan/naming.h"
#include "ingest/plan/sort-title.h"

typedef struct {
    Fields *fields;
    const char *where;
} Reader;

static void add_text(const Reader *reader, const char *name, const xmlNode *node, const char *text)
{
    const char *uri = xml_attribute(node, "valueURI");
    vocabulary_add(reader->fields, name, text, xml_language(node),
                   uri != NULL ? uri : xml_attribute(node, "href"), reader->where);
}

static void add(const Reader *reader, const char *name, const xmlNode *node)
{
    g_autofree char *text = mapping_text(reader->fields, name, node);
    if (node != NULL)
        add_text(reader, name, node, text);
}

static void add_children(const Reader *reader, const char *name, const xmlNode *parent,
                         const char *child_name)
{
    xml_for_each (child, parent, child_name)
        add(reader, name, child);
}

/* Call it before adding the result as @field, so that the first title gets its sort title. */
static char *whole_title(const Reader *reader, const char *field, const xmlNode *title_info)
{
    g_autofree char *article =
        mapping_text(reader->fields, "alternative", xml_child(title_info, "nonSort"));
    g_autofree char *title = mapping_text(reader->fields, field, xml_child(title_info, "title"));
    if (title == NULL || article == NULL)
        return g_steal_pointer(&title);
    if (g_str_equal(field, "title"))
        sort_title_add(reader->fields, title);
    gboolean is_joined = pattern_matches("[-'’ʼ\"“„«([]$|^(?:ה|ال)$", article);
    return g_strconcat(article, is_joined ? "" : " ", title, NULL);
}

static gboolean is_main_title(const xmlNode *title_info)
{
    return xml_attribute(title_info, "type") == NULL ||
           (xml_attribute_is(title_info, "type", "translated") && xml_language(title_info) != NULL);
}

static void read_titles(const Reader *reader, const xmlNode *mods)
{
    gboolean has_main = FALSE;
    xml_for_each (info, mods, "titleInfo")
        has_main |= is_main_title(info) && xml_child(info, "title") != NULL;

    xml_for_each (info, mods, "titleInfo") {
        gboolean is_main = has_main ? is_main_title(info) : !fields_find(reader->fields, "title");
        const char *field = is_main ? "title" : "alternative";
        g_autofree char *title = whole_title(reader, field, info);
        if (!naming_is_placeholder(title))
            add_text(reader, field, xml_child(info, "title"), title);
        add_children(reader, "subtitle", info, "subTitle");
        add_children(reader, "subtitle", info, "partName");
        add_children(reader, "number", info, "partNumber");
    }
}

static void read_name(const Reader *reader, const xmlNode *name)
{
    static const char *const makers[] = {"aut",          "cre",    "pht",    "art",
                                         "cmp",          "ctg",    "author", "creator",
                                         "photographer", "artist", NULL};
    g_autoptr(GPtrArray) roles = xml_find_all(name, "roleTerm");
    gboolean is_creator = roles->len == 0;
    for (guint i = 0; i < roles->len; i++) {
        g_autofree char *role = xml_text(roles->pdata[i]);
        is_creator |= utf8_is_one_of(role, makers);
    }
    g_autofree char *text = mods_name_join(name);
    add_text(reader, is_creator ? "creator" : "contributor", name, text);
}

static void read_origin(const Reader *reader, const xmlNode *origin)
{
    if (mods_dates_is_digitisation(origin))
        return;
    add_children(reader, "publisher", origin, "publisher");
    add_children(reader, "edition", origin, "edition");
    xml_for_each (place, origin, "place") {
        xml_for_each (term, place, "placeTerm") {
            if (!xml_attribute_is(term, "type", "code"))
                add(reader, "spatial", term);
        }
    }
}

static void read_subject(const Reader *reader, const xmlNode *subject)
{
    add_children(reader, "subject", subject, "topic");
    add_children(reader, "spatial", subject, "geographic");
    add_children(reader, "temporal", subject, "temporal");
    add_children(reader, "type", subject, "genre");
    add_children(reader, "spatial", xml_child(subject, "hierarchicalGeographic"), NULL);
    add_children(reader, "coordinates", xml_child(subject, "cartographics"), "coordinates");
    xml_for_each (name, subject, "name") {
        g_autofree char *text = mods_name_join(name);
        add_text(reader, "subject", name, text);
    }
}

static void read_part(const Reader *reader, const xmlNode *part)
{
    xml_for_each (detail, part, "detail") {
        const char *name = "volume";
        if (xml_attribute_is(detail, "type", "issue") || xml_attribute_is(detail, "type", "number"))
            name = "number";
        else if (xml_attribute_is(detail, "type", "edition"))
            name = "edition";
        add_children(reader, name, detail, "number");
    }
    if (record_find_date(reader->fields).year == 0)
        add_children(reader, "date", part, "date");
}

static void read_related(const Reader *reader, const xmlNode *related)
{
    gboolean is_host = xml_attribute_is(related, "type", "host");
    g_autofree char *title = whole_title(reader, "isPartOf", xml_child(related, "titleInfo"));
    add_text(reader,
             is_host || xml_attribute_is(related, "type", "series") ? "isPartOf" : "relation",
             related, title);
    if (is_host)
        read_part(reader, xml_child(related, "part"));
}

static void read_location(const Reader *reader, const xmlNode *location)
{
    xml_for_each (place, location, "physicalLocation") {
        if (!xml_attribute_is(place, "type", "container"))
            add(reader, "location", place);
    }
    add_children(reader, "identifier", location, "shelfLocator");
    add_children(reader, "link", location, "url");
}

static void read_physical(const Reader *reader, const xmlNode *physical)
{
    add_children(reader, "extent", physical, "extent");
    add_children(reader, "medium", physical, "form");
    add_children(reader, "format", physical, "internetMediaType");
}

static void read_language(const Reader *reader, const xmlNode *language)
{
    add_children(reader, "language", language, "languageTerm");
}

/* Notes of these types are about the scanning. */
static void read_note(const Reader *reader, const xmlNode *note)
{
    const char *type = xml_attribute(note, "type");
    if (type == NULL || strcasestr(type, "reproduction") == NULL)
        add(reader, xml_attribute_is(note, "type", "ownership") ? "provenance" : "description",
            note);
}

static void read_identifier(const Reader *reader, const xmlNode *identifier)
{
    const char *type = xml_attribute(identifier, "type");
    if (type == NULL || strcasestr(type, "page") == NULL)
        add(reader, "identifier", identifier);
}

static void read_record_info(const Reader *reader, const xmlNode *info)
{
    add_children(reader, "identifier", info, "recordIdentifier");
}

/* An article's classification says whether it is news, an advertisement and so on. */
static void read_classification(const Reader *reader, const xmlNode *classification)
{
    add(reader, xml_attribute(classification, "authority") != NULL ? "classification" : "type",
        classification);
}

static const struct {
    const char *element;
    const char *field; /* If its text is simply a value. */
    void (*read)(const Reader *reader, const xmlNode *node);
} elements[] = {
    {"originInfo", NULL, read_origin},
    {"language", NULL, read_language},
    {"typeOfResource", "type", NULL},
    {"genre", "type", NULL},
    {"abstract", "description", NULL},
    {"tableOfContents", "tableOfContents", NULL},
    {"note", NULL, read_note},
    {"subject", NULL, read_subject},
    {"classification", NULL, read_classification},
    {"physicalDescription", NULL, read_physical},
    {"part", NULL, read_part},
    {"relatedItem", NULL, read_related},
    {"identifier", NULL, read_identifier},
    {"location", NULL, read_location},
    {"accessCondition", "rights", NULL},
    {"recordInfo", NULL, read_record_info},
};

void mods_read(const xmlNode *mods, Fields *fields, const char *where)
{
    Reader reader = {fields, where};
    read_titles(&reader, mods);
    xml_for_each (name, mods, "name")
        read_name(&reader, name);
    mods_dates_read(mods, fields, where);
    for (gsize i = 0; i < G_N_ELEMENTS(elements); i++) {
        xml_for_each (node, mods, elements[i].element) {
            if (elements[i].read != NULL)
                elements[i].read(&reader, node);
            else
                add(&reader, elements[i].field, node);
        }
    }
}

xmlNode *mods_find_host(const xmlNode *mods)
{
    xml_for_each (related, mods, "relatedItem") {
        if (xml_attribute_is(related, "type", "host"))
            return related;
    }
    return NULL;
}

static char *find_typed_identifier(const xmlNode *mods, const char *const *types)
{
    for (; *types != NULL; types++) {
        xml_for_each (identifier, mods, "identifier") {
            g_autofree char *text =
                xml_attribute_is(identifier, "type", *types) ? xml_text(identifier) : NULL;
            if (text != NULL && !naming_is_authority(text))
                return g_steal_pointer(&text);
        }
    }
    return NULL;
}

char *mods_find_identifier(const xmlNode *mods)
{
    static const char *const persistent[] = {"urn", "ark", "doi", "hdl", "purl", "uri", NULL};
    char *identifier = find_typed_identifier(mods, persistent);
    if (identifier != NULL)
        return identifier;

    const xmlNode *record = xml_child(xml_child(mods, "recordInfo"), "recordIdentifier");
    g_autofree char *number = xml_text(record);
    const char *catalogue = xml_attribute(record, "source");
    if (number != NULL)
        return catalogue != NULL ? g_strconcat(catalogue, " ", number, NULL) : g_strdup(number);

    xml_for_each (other, mods, "identifier") {
        if (xml_attribute(other, "type") == NULL || xml_attribute_is(other, "type", "local"))
            return xml_text(other);
    }
    return NULL;
}

char *mods_find_serial_number(const xmlNode *mods)
{
    static const char *const lccn[] = {"lccn", NULL};
    static const char *const others[][2] = {{"issn", NULL}, {"zdb", NULL}};
    char *number = find_typed_identifier(mods, lccn);
    for (gsize i = 0; number == NULL && i < G_N_ELEMENTS(others); i++) {
        g_autofree char *digits = find_typed_identifier(mods, others[i]);
        if (digits != NULL)
            number = g_strconcat(others[i][0], " ", digits, NULL);
    }
    return number;
}
