#include "ingest/metadata/ead-unit.h"

#include "base/pattern.h"
#include "ingest/delivery/locate.h"
#include "ingest/mapping/coded-date.h"
#include "ingest/mapping/link.h"
#include "ingest/mapping/mapping.h"
#include "ingest/mapping/xml-path.h"

#include <libxml/entities.h>

static const MappingRule texts[] = {
    {"did/unittitle", "title"},
    {"did/unitid", "identifier"},
    {"did/abstract", "description"},
    {"/scopecontent", "description"},
    {"/bioghist", "description"},
    {"/odd", "description"},
    {"did/note", "description"},
    {"did/didnote", "description"},
    {"did/physdesc", "extent"},
    {"did//physdescstructured", "extent"},
    {"did/materialspec", "medium"},
    {"/custodhist", "provenance"},
    {"/acqinfo", "provenance"},
    {"/relatedmaterial", "relation"},
    {"/userestrict", "rights"},
    {"/accessrestrict", "rights"},
    {NULL, NULL},
};

static const MappingRule headings[] = {
    {"did/origination", "creator"},
    {"did/repository", "location"},
    {"controlaccess//subject", "subject"},
    {"controlaccess//persname", "subject"},
    {"controlaccess//famname", "subject"},
    {"controlaccess//corpname", "subject"},
    {"controlaccess//name", "subject"},
    {"controlaccess//title", "subject"},
    {"controlaccess//occupation", "subject"},
    {"controlaccess//function", "subject"},
    {"controlaccess//geogname", "spatial"},
    {"controlaccess//genreform", "type"},
    {NULL, NULL},
};

/* EAD 2002 lets a date stand inside the title. */
static const MappingRule dates[] = {
    {"did//unitdate", "date"},
    {"did/unitdatestructured//datesingle", "date"},
    {"did/unitdatestructured//daterange", "date"},
    {NULL, NULL},
};

/* A licence is named by a link somewhere in the words about use. */
static const MappingRule licences[] = {
    {"/userestrict//extref", "rights"},
    {"/userestrict//ref", "rights"},
    {NULL, NULL},
};

static const MappingRule languages[] = {{"did/langmaterial//language", "language"}, {NULL, NULL}};
static const MappingRule containers[] = {{"did/container", "container"}, {NULL, NULL}};

static void add_text(Mapping *mapping, const char *field, const xmlNode *node)
{
    g_autofree char *text = mapping_prose(node);
    /* The comma is there for the date that a printed list puts after the title. */
    if (text != NULL && g_str_equal(field, "title") && g_str_has_suffix(text, ","))
        text[strlen(text) - 1] = '\0';
    mapping_add(mapping, field, text, xml_language(node), NULL);
}

/* EAD3 divides a name or a subject into parts. */
static char *join_parts(const xmlNode *node)
{
    if (xml_child(node, "part") == NULL)
        return mapping_prose(node);
    const char *separator = pattern_matches("^(?:pers|fam)name$", xml_name(node)) ? ", " : " -- ";
    GString *text = g_string_new(NULL);
    xml_for_each (part, node, "part") {
        g_autofree char *value = xml_text(part);
        if (value != NULL && !g_str_equal(value, "--"))
            g_string_append_printf(text, "%s%s", text->len > 0 ? separator : "", value);
    }
    return g_string_free(text, text->len == 0);
}

static void add_heading(Mapping *mapping, const char *field, const xmlNode *node)
{
    gboolean has_names = FALSE;
    xml_for_each (child, node, NULL) {
        if (pattern_matches("^(?:pers|fam|corp)?name$", xml_name(child))) {
            add_heading(mapping, field, child);
            has_names = TRUE;
        }
    }
    g_autofree char *text = has_names ? NULL : join_parts(node);
    const char *uri = xml_attribute(node, "identifier");
    if (text != NULL)
        mapping_add(mapping, field, text, xml_language(node),
                    uri != NULL ? uri : xml_attribute(node, "authfilenumber"));
}

/* An end of a range in its standard form, or else in its words. */
static char *read_bound(const xmlNode *node, const char *limit)
{
    const char *standard = xml_attribute(node, "standarddate");
    if (standard == NULL)
        standard = xml_attribute(node, limit);
    return standard != NULL ? coded_date_to_edtf(standard) : xml_text(node);
}

/* The standard form, where there is one, as EDTF. */
static char *normal_date(const xmlNode *node)
{
    const char *normal = xml_attribute(node, xml_is(node, "unitdate") ? "normal" : "standarddate");
    if (normal == NULL) {
        g_autofree char *from = coded_date_to_edtf(xml_attribute(node, "notbefore"));
        g_autofree char *to = coded_date_to_edtf(xml_attribute(node, "notafter"));
        return coded_date_span(from, to);
    }
    g_auto(GStrv) ends = g_strsplit(normal, "/", 2);
    g_autofree char *from = g_str_has_prefix(normal, "0000") ? NULL : coded_date_to_edtf(ends[0]);
    g_autofree char *to = coded_date_to_edtf(ends[1]);
    return ends[1] != NULL ? coded_date_span(from, to) : g_steal_pointer(&from);
}

static void add_date(Mapping *mapping, const char *field, const xmlNode *node)
{
    if (xml_is(node, "daterange")) {
        g_autofree char *from = read_bound(xml_child(node, "fromdate"), "notbefore");
        g_autofree char *to = read_bound(xml_child(node, "todate"), "notafter");
        g_autofree char *span = coded_date_span(from, to);
        mapping_add(mapping, field, span, NULL, NULL);
        return;
    }
    g_autofree char *normal = normal_date(node);
    g_autofree char *words = xml_text(node);
    coded_date_add(mapping, field, normal, words);
}

/* The dates of the bulk of a unit lie within its whole span, which is the one to date it by. */
static gboolean is_bulk(const xmlNode *node)
{
    for (; xml_is(node, NULL) && !xml_is(node, "did"); node = node->parent) {
        if (xml_attribute_is(node, "type", "bulk") ||
            xml_attribute_is(node, "unitdatetype", "bulk"))
            return TRUE;
    }
    return FALSE;
}

static void add_inclusive_date(Mapping *mapping, const char *field, const xmlNode *node)
{
    if (!is_bulk(node))
        add_date(mapping, field, node);
}

static void add_bulk_date(Mapping *mapping, const char *field, const xmlNode *node)
{
    if (is_bulk(node))
        add_date(mapping, field, node);
}

static void add_licence(Mapping *mapping, const char *field, const xmlNode *node)
{
    mapping_add(mapping, field, xml_attribute(node, "href"), NULL, NULL);
}

static void add_language(Mapping *mapping, const char *field, const xmlNode *node)
{
    const char *code = xml_attribute(node, "langcode");
    g_autofree char *name = code != NULL ? g_strdup(code) : xml_text(node);
    mapping_add(mapping, field, name != NULL ? g_strdelimit(name, ".", ' ') : NULL, NULL, NULL);
}

static void add_container(Mapping *mapping, const char *field, const xmlNode *node)
{
    const char *type = xml_attribute(node, xml_attribute(node, "type") ? "type" : "localtype");
    g_autofree char *number = xml_text(node);
    g_autofree char *both = number != NULL ? g_strjoin(" ", type ? type : "", number, NULL) : NULL;
    mapping_add(mapping, field, both, NULL, NULL);
}

/* Under the DTD, a file may be declared as an entity and named by that. It is never opened. */
static const char *find_target(const xmlNode *dao)
{
    const char *name = xml_attribute(dao, "entityref");
    const xmlEntity *entity = name != NULL ? xmlGetDocEntity(dao->doc, BAD_CAST name) : NULL;
    const char *link = xml_attribute(dao, "href");
    return link == NULL && entity != NULL ? (const char *)entity->SystemID : link;
}

static gboolean is_thumbnail(const xmlNode *dao)
{
    static const char *const roles[] = {"role", "linkrole", "label", "localtype", "otherdaotype"};
    for (gsize i = 0; i < G_N_ELEMENTS(roles); i++) {
        if (link_is_thumbnail(xml_attribute(dao, roles[i])))
            return TRUE;
    }
    /* A title is mostly the picture's own, in which any word may occur. */
    const char *title = xml_attribute(dao, xml_attribute(dao, "title") ? "title" : "linktitle");
    return title != NULL && pattern_matches("^thumb(?:nail)?\\b", title);
}

static void read_links(Mapping *mapping, const xmlNode *within, Entry *entry)
{
    xml_for_each (node, within, NULL) {
        /* A picture in a biography illustrates that, and is no copy of the unit. */
        if (xml_is(node, "bioghist"))
            continue;
        if (!xml_is(node, "dao") && !xml_is(node, "daoloc")) {
            read_links(mapping, node, entry);
            continue;
        }
        const char *link = find_target(node);
        if (link == NULL)
            continue;
        g_ptr_array_add(is_thumbnail(node) ? entry->companions : entry->links, g_strdup(link));
        if (!is_thumbnail(node) && locate_is_remote(link))
            mapping_add(mapping, "link", link, NULL, NULL);
    }
}

void ead_unit_read(const xmlNode *unit, Entry *entry)
{
    Mapping mapping = {.fields = entry->fields, .where = entry->where};
    mapping_apply(&mapping, unit, texts, add_text);
    mapping_apply(&mapping, unit, dates, add_inclusive_date);
    mapping_apply(&mapping, unit, dates, add_bulk_date);
    mapping_apply(&mapping, unit, headings, add_heading);
    mapping_apply(&mapping, unit, licences, add_licence);
    mapping_apply(&mapping, unit, languages, add_language);
    mapping_apply(&mapping, unit, containers, add_container);
    gboolean is_other = xml_attribute_is(unit, "level", "otherlevel");
    mapping_add(&mapping, "level", xml_attribute(unit, is_other ? "otherlevel" : "level"), NULL,
                NULL);
    read_links(&mapping, unit, entry);

    /* Archivists describe a run of letters or minutes by its dates alone. */
    if (fields_find(entry->fields, "title") == NULL && !xml_is(unit, "archdesc")) {
        g_autofree char *written = xml_path_text(unit, "did/unitdate");
        const char *date = written != NULL ? written : fields_get(entry->fields, "date");
        const char *reference = fields_get(entry->fields, "identifier");
        fields_add(entry->fields, "title", date != NULL ? date : reference, NULL, NULL);
    }
}
