#include "ingest/metadata/marc.h"

#include "base/error.h"
#include "base/log.h"
#include "base/pattern.h"
#include "base/rights.h"
#include "ingest/mapping/link.h"
#include "ingest/mapping/mapping.h"
#include "ingest/metadata/marc-dates.h"
#include "ingest/metadata/marc-field.h"
#include "ingest/metadata/marc-title.h"

#include <string.h>

typedef enum {
    AS_HEADING, /* The subfields make one value, without closing punctuation. */
    AS_SUBJECT, /* The same, with its subdivisions. */
    AS_NAME,    /* The same; its relator may make it a creator. */
    AS_EACH,    /* Each subfield is a value, without closing punctuation. */
    AS_WRITTEN, /* Each subfield is a value as it stands: a sentence, a number or an address. */
} Style;

typedef struct {
    const char *tags;
    const char *codes;
    const char *field;
    Style style;
} Rule;

static const Rule rules[] = {
    {"245", "ak", "title", AS_HEADING},
    {"245", "bp", "subtitle", AS_EACH},
    {"245", "n", "number", AS_EACH},
    {"130 240 242 246 740", "abnp", "alternative", AS_HEADING},
    {"100 110", "abcdq", "creator", AS_HEADING},
    {"111", "acdnq", "creator", AS_HEADING},
    {"700 710 720", "abcdq", "contributor", AS_NAME},
    {"711", "acdnq", "contributor", AS_NAME},
    {"250", "ab", "edition", AS_HEADING},
    {"260 264", "a", "spatial", AS_EACH},
    {"260 264", "b", "publisher", AS_EACH},
    {"300", "abcef", "extent", AS_HEADING},
    {"340", "a", "medium", AS_EACH},
    {"490 440 830", "anp", "isPartOf", AS_HEADING},
    {"773", "t", "isPartOf", AS_HEADING},
    {"255 362 500 502 504 511 518 520 545 546 590", "ab", "description", AS_WRITTEN},
    {"505", "agrt", "tableOfContents", AS_HEADING},
    {"541 561", "a", "provenance", AS_WRITTEN},
    {"506 540", "afu", "rights", AS_WRITTEN},
    {"542", "flu", "rights", AS_WRITTEN},
    {"600 610 611 630 650", "abcdnpqt", "subject", AS_SUBJECT},
    {"653", "a", "subject", AS_EACH},
    {"648", "a", "temporal", AS_SUBJECT},
    {"651", "a", "spatial", AS_SUBJECT},
    {"662 751 752", "abcdf", "spatial", AS_EACH},
    {"655", "a", "type", AS_HEADING},
    {"780", "t", "replaces", AS_HEADING},
    {"785", "t", "isReplacedBy", AS_HEADING},
    {"010 020 022 024 035", "a", "identifier", AS_EACH},
    {"852", "ab", "location", AS_HEADING},
    {"852", "hij", "identifier", AS_HEADING},
    {"856", "u", "link", AS_WRITTEN},
};

/* By position 6 of the leader, in the words of MODS's typeOfResource. */
static const char *const types[][2] = {
    {"at", "text"},
    {"cd", "notated music"},
    {"ef", "cartographic"},
    {"g", "moving image"},
    {"ij", "sound recording"},
    {"k", "still image"},
    {"m", "software, multimedia"},
    {"op", "mixed material"},
    {"r", "three dimensional object"},
};

gboolean marc_is_record(const xmlNode *node)
{
    return xml_child(node, "datafield") != NULL || xml_child(node, "controlfield") != NULL;
}

gboolean marc_is_item(const xmlNode *record)
{
    /* Community information, holdings, classification and authorities. */
    gboolean is_other = strchr("quvxywz", marc_field_leader(record, 6)) != NULL;
    return !is_other && marc_field_leader(record, 5) != 'd';
}

void marc_warn_of_others(const char *path, guint count)
{
    if (count > 0)
        log_warning("%s: holdings, authority and deleted MARC records describe no item, so they "
                    "are left out (%u)",
                    path, count);
}

/* It has the same syntax and other meanings: its title is in 200, which MARC 21 does not use. */
static gboolean is_unimarc(const xmlNode *record)
{
    return marc_field_find(record, "200") != NULL && marc_field_find(record, "245") == NULL;
}

static char *find_authority(const xmlNode *field)
{
    xml_for_each (subfield, field, "subfield") {
        g_autofree char *text = marc_field_has_code(subfield, "01") ? xml_text(subfield) : NULL;
        if (text != NULL && rights_is_web_address(text))
            return g_steal_pointer(&text);
    }
    return NULL;
}

static const char *field_of_name(const xmlNode *field)
{
    const char *name = "contributor";
    xml_for_each (subfield, field, "subfield") {
        /* With a title, it is the author of another work. */
        if (marc_field_has_code(subfield, "t"))
            return NULL;
        g_autofree char *role = marc_field_has_code(subfield, "e4") ? xml_text(subfield) : NULL;
        if (mapping_is_maker(role))
            name = "creator";
    }
    return name;
}

static void add_heading(Mapping *mapping, const char *name, const Rule *rule, const xmlNode *field)
{
    const char *subdivisions = rule->style == AS_SUBJECT ? "vxyz" : "";
    g_autofree char *text = marc_field_join(field, rule->codes, subdivisions);
    g_autofree char *uri = find_authority(field);
    if (name == NULL || text == NULL)
        return;
    if (g_str_equal(name, "title"))
        mapping_add_sort_title(mapping, marc_title_find_filing(field, text));
    mapping_add(mapping, name, text, NULL, uri);
}

static void add_subfields(Mapping *mapping, const Rule *rule, const xmlNode *field)
{
    xml_for_each (subfield, field, "subfield") {
        if (!marc_field_has_code(subfield, rule->codes))
            continue;
        g_autofree char *text =
            rule->style == AS_EACH ? marc_field_plain(subfield) : xml_text(subfield);
        gboolean is_unknown =
            text == NULL || pattern_matches("^\\[?s\\. ?[ln]\\.?\\]?$|not identified\\]?$", text);
        if (!is_unknown)
            mapping_add(mapping, rule->field, text, NULL, NULL);
    }
}

/* An 880 holds another field in its original script, and names that one's tag in $6. */
static char *meant_tag(const xmlNode *field)
{
    const char *tag = xml_attribute(field, "tag");
    g_autofree char *linkage = g_strcmp0(tag, "880") == 0 ? marc_field_get(field, "6") : NULL;
    char *meant = linkage != NULL ? g_strndup(linkage, 3) : g_strdup(tag);
    if (meant != NULL && (strlen(meant) != 3 || strspn(meant, G_CSET_DIGITS) != 3))
        g_clear_pointer(&meant, g_free);
    return meant;
}

/* The first indicator of these is 0 for what the public must not see. */
static gboolean is_private(const xmlNode *field, const char *tag)
{
    return strstr("541 542 561", tag) != NULL && xml_attribute_is(field, "ind1", "0");
}

static void read_field(Mapping *mapping, const xmlNode *field)
{
    g_autofree char *tag = meant_tag(field);
    if (tag == NULL || marc_field_is_beside_imprint(field) || is_private(field, tag))
        return;
    for (const Rule *rule = rules; rule < rules + G_N_ELEMENTS(rules); rule++) {
        if (strstr(rule->tags, tag) == NULL)
            continue;
        gboolean is_second_title =
            g_str_equal(rule->field, "title") && fields_find(mapping->fields, "title") != NULL;
        if (rule->style == AS_EACH || rule->style == AS_WRITTEN)
            add_subfields(mapping, rule, field);
        else if (rule->style == AS_NAME)
            add_heading(mapping, field_of_name(field), rule, field);
        else
            add_heading(mapping, is_second_title ? "alternative" : rule->field, rule, field);
    }
}

/* Older records run several codes together, as in "engfre". */
static void add_languages(Mapping *mapping, const char *codes)
{
    if (codes == NULL || !pattern_matches("^(?:[a-z]{3}){1,20}$|^[a-z]{2}$", codes))
        return;
    for (gsize i = 0; i < strlen(codes); i += 3) {
        g_autofree char *code = g_ascii_strdown(codes + i, MIN(strlen(codes), 3));
        mapping_add(mapping, "language", code, NULL, NULL);
    }
}

static void read_languages(Mapping *mapping, const xmlNode *record)
{
    g_autofree char *first = marc_field_fixed(record, "008", 35, 3);
    add_languages(mapping, first);
    xml_for_each (subfield, marc_field_find(record, "041"), "subfield") {
        g_autofree char *codes = marc_field_has_code(subfield, "ad") ? xml_text(subfield) : NULL;
        add_languages(mapping, codes);
    }
}

static void read_type(Mapping *mapping, const xmlNode *record)
{
    char code = marc_field_leader(record, 6);
    for (gsize i = 0; i < G_N_ELEMENTS(types); i++) {
        if (strchr(types[i][0], code) != NULL)
            mapping_add(mapping, "type", types[i][1], NULL, NULL);
    }
}

void marc_read(const xmlNode *record, Fields *fields, const char *where)
{
    if (is_unimarc(record))
        return;
    Mapping mapping = {.fields = fields, .where = where};
    g_autofree char *identifier = marc_find_identifier(record);
    mapping_add(&mapping, "identifier", identifier, NULL, NULL);
    marc_dates_read(&mapping, record);
    read_languages(&mapping, record);
    read_type(&mapping, record);
    xml_for_each (field, record, "datafield")
        read_field(&mapping, field);
}

char *marc_find_identifier(const xmlNode *record)
{
    g_autofree char *number = xml_text(marc_field_find(record, "001"));
    if (number == NULL)
        return marc_field_get(marc_field_find(record, "035"), "a");

    /* Every catalogue counts from 1, so the number needs the name of whose it is. */
    g_autofree char *agency = xml_text(marc_field_find(record, "003"));
    if (agency == NULL)
        agency = marc_field_get(marc_field_find(record, "040"), "a");
    if (agency == NULL || *number == '(' || strstr(number, "://") != NULL)
        return g_steal_pointer(&number);
    return g_strdup_printf("(%s)%s", agency, number);
}

/* Catalogues link to jackets, tables of contents and reviews too, and say so in $3 or by the
 * second indicator. */
static void add_links(const xmlNode *field, Entry *entry)
{
    g_autofree char *label = marc_field_join(field, "3yz", "");
    g_autofree char *media_type = marc_field_get(field, "q");
    gboolean is_aside = xml_attribute_is(field, "ind2", "2") || link_is_thumbnail(label) ||
                        (label != NULL && pattern_matches("^(?:cover(?: image)?|table of contents|"
                                                          "inhaltsverzeichnis)\\W*$",
                                                          label));
    gboolean is_typed =
        media_type != NULL && pattern_matches("^(?:image/|application/pdf)", media_type);
    xml_for_each (subfield, field, "subfield") {
        g_autofree char *link = marc_field_has_code(subfield, "u") ? xml_text(subfield) : NULL;
        if (link != NULL && (is_typed || link_names_page_file(link)))
            g_ptr_array_add(is_aside ? entry->companions : entry->links, g_steal_pointer(&link));
    }
}

void marc_complete(const xmlNode *record, Entry *entry)
{
    if (is_unimarc(record)) {
        error_set(&entry->error, RECTO_ERROR_INVALID,
                  "%s: the record is in UNIMARC, which is not read; export it as MARC 21",
                  entry->where);
        return;
    }
    xml_for_each (field, record, "datafield") {
        if (xml_attribute_is(field, "tag", "856"))
            add_links(field, entry);
    }
}
