#include "ingest/metadata/metadata-file.h"

#include "base/utf8.h"
#include "base/xml/xml.h"
#include "ingest/delivery/locate.h"
#include "ingest/mapping/link.h"
#include "ingest/metadata/dspace.h"
#include "ingest/metadata/dublin-core.h"
#include "ingest/metadata/ead.h"
#include "ingest/metadata/edm-reader.h"
#include "ingest/metadata/epidoc.h"
#include "ingest/metadata/internet-archive.h"
#include "ingest/metadata/lido.h"
#include "ingest/metadata/marc.h"
#include "ingest/metadata/mods-dates.h"
#include "ingest/metadata/mods.h"
#include "ingest/metadata/tei-header.h"
#include "ingest/plan/naming.h"

typedef struct {
    const char *path;
    GPtrArray *entries;
    const char *harvested; /* The identifier of the OAI-PMH record that is being read, or NULL. */
    long packed_at;        /* The line of the SRU record that is being read from a string, or 0. */
    guint other_marc;
} Reader;

/* Any member may be NULL. */
typedef struct {
    const char *element;
    gboolean (*is_record)(const xmlNode *node);
    /* Only a format that has these can be read inside another document. */
    void (*describe)(const xmlNode *node, Fields *fields, const char *where);
    char *(*find_identifier)(const xmlNode *node);
    /* What only an entry has. */
    void (*complete)(const xmlNode *node, Entry *entry);
    /* In place of those, for an element that is not one record. */
    void (*read_all)(Reader *reader, xmlNode *node);
} RecordFormat;

static gboolean is_better_identifier(const char *candidate, const char *best)
{
    if (naming_is_authority(candidate) || link_names_page_file(candidate))
        return FALSE;
    return best == NULL || (naming_is_global(candidate) && !naming_is_global(best));
}

/* For formats with no place of their own for the record's identifier, or for its files. */
static void search_identifiers(Entry *entry)
{
    const char *best = NULL;
    for (guint i = 0; i < entry->fields->len; i++) {
        const Field *field = fields_at(entry->fields, i);
        if (!g_str_equal(field->name, "identifier") || naming_is_authority(field->value))
            continue;
        if (is_better_identifier(field->value, best))
            best = field->value;
        else if (link_names_page_file(field->value) && !locate_is_remote(field->value) &&
                 !entry->has_pages_inside)
            g_ptr_array_add(entry->links, g_strdup(field->value));
    }
    if (entry->identifier == NULL)
        entry->identifier = g_strdup(best);
}

static Entry *add_entry(const Reader *reader, const xmlNode *node)
{
    long line = reader->packed_at > 0 ? reader->packed_at : xmlGetLineNo(node);
    Entry *entry = entry_add(reader->entries, reader->path, line);
    entry->media_type = "application/xml";
    return entry;
}

static void finish_entry(const Reader *reader, const xmlNode *node, Entry *entry)
{
    /* That of the OAI-PMH record is the one that stays from harvest to harvest. */
    if (reader->harvested != NULL) {
        g_free(entry->identifier);
        entry->identifier = g_strdup(reader->harvested);
    }
    if (entry->identifier != NULL && strchr(entry->identifier, ' ') == NULL)
        fields_add(entry->fields, "identifier", entry->identifier, NULL, NULL);
    /* The root is the only record, whose excerpt will be the file itself. */
    if (node != xmlDocGetRootElement(node->doc) || reader->packed_at > 0)
        entry->excerpt = xml_excerpt(node);
}

/* MODS leaves an article's date to its journal, and an archival item's to its collection. */
static void complete_mods(const xmlNode *mods, Entry *entry)
{
    search_identifiers(entry);
    if (record_find_date(entry->fields).year != 0)
        return;
    g_autoptr(Fields) host = fields_new();
    mods_read(mods_find_host(mods), host, entry->where);
    if (record_find_date_field(host) != NULL)
        fields_add_copy(entry->fields, record_find_date_field(host));
    mods_dates_fall_back(mods, entry->fields, entry->where);
}

static void complete_tei(const xmlNode *tei, Entry *entry)
{
    if (epidoc_is_epidoc(tei))
        epidoc_read(tei, entry);
    else
        tei_header_read(tei, entry);
    search_identifiers(entry);
}

static char *find_about(const xmlNode *record)
{
    return g_strdup(xml_attribute(record, "about"));
}

static void complete_dublin_core(const xmlNode *record, Entry *entry)
{
    search_identifiers(entry);
}

static gboolean is_edm(const xmlNode *root)
{
    g_autoptr(GPtrArray) objects = edm_reader_find_objects(root);
    return objects->len > 0;
}

static void read_edm(Reader *reader, xmlNode *root)
{
    g_autoptr(GPtrArray) objects = edm_reader_find_objects(root);
    for (guint i = 0; i < objects->len; i++) {
        const xmlNode *node = objects->len == 1 ? root : objects->pdata[i];
        Entry *entry = add_entry(reader, node);
        edm_reader_read(root, objects->pdata[i], entry);
        search_identifiers(entry);
        /* Its parts name it by this, not by the identifier of a harvest. */
        if (reader->harvested != NULL)
            fields_add(entry->fields, "identifier", entry->identifier, NULL, NULL);
        finish_entry(reader, node, entry);
    }
}

static gboolean is_other_marc(const xmlNode *node)
{
    return marc_is_record(node) && !marc_is_item(node);
}

static void count_other_marc(Reader *reader, xmlNode *node)
{
    reader->other_marc++;
}

static void read_ead(Reader *reader, xmlNode *ead)
{
    ead_read(ead, reader->path, reader->harvested, reader->entries);
}

static void find_records(Reader *reader, xmlNode *node);

static gboolean is_packed(const xmlNode *data)
{
    g_autofree char *text = xml_child(data, NULL) == NULL ? xml_text(data) : NULL;
    return text != NULL && *text == '<';
}

/* SRU may give a record as an escaped string. One within such a string is not unpacked again. */
static void read_packed(Reader *reader, xmlNode *data)
{
    if (reader->packed_at > 0)
        return;
    reader->packed_at = MAX(xmlGetLineNo(data), 1);
    g_autoptr(xmlChar) text = xmlNodeGetContent(data);
    g_autoptr(GBytes) bytes = g_bytes_new(text, xmlStrlen(text));
    g_autofree char *name =
        g_strdup_printf("%s: the record at line %ld", reader->path, reader->packed_at);
    GError *error = NULL;
    g_autoptr(xmlDoc) document = xml_parse(bytes, name, &error);
    if (document != NULL)
        find_records(reader, xmlDocGetRootElement(document));
    else
        add_entry(reader, data)->error = error;
    reader->packed_at = 0;
}

/* The first that fits counts. Dublin Core is last, since its element may have any name. */
static const RecordFormat formats[] = {
    {"mods", NULL, mods_read, mods_find_identifier, complete_mods, NULL},
    {"record", is_other_marc, .read_all = count_other_marc},
    {"record", marc_is_record, marc_read, marc_find_identifier, marc_complete, NULL},
    {"lido", NULL, lido_read, lido_find_identifier, lido_complete, NULL},
    {"metadata", internet_archive_is_record, internet_archive_read,
     internet_archive_find_identifier, NULL, NULL},
    {"dublin_core", .complete = dspace_read},
    {"TEI", .complete = complete_tei},
    {"TEI.2", .complete = complete_tei},
    {"ead", .read_all = read_ead},
    {"RDF", is_edm, .read_all = read_edm},
    {"recordData", is_packed, .read_all = read_packed},
    {NULL, dublin_core_is_record, dublin_core_read, find_about, complete_dublin_core, NULL},
};

static const RecordFormat *find_format(const xmlNode *node, gboolean must_describe)
{
    for (const RecordFormat *format = formats; format < formats + G_N_ELEMENTS(formats); format++) {
        if (xml_is(node, format->element) && (format->describe != NULL || !must_describe) &&
            (format->is_record == NULL || format->is_record(node)))
            return format;
    }
    return NULL;
}

/* These describe the response, a set or a corpus, though often in Dublin Core. */
static gboolean is_about_wrapping(const xmlNode *node)
{
    static const char *const names[] = {
        "about",     "header", "setDescription", "echoedSearchRetrieveRequest", "extraRecordData",
        "teiHeader", NULL,
    };
    return utf8_is_one_of(xml_name(node), names);
}

static void read_record(const Reader *reader, const RecordFormat *format, const xmlNode *node)
{
    Entry *entry = add_entry(reader, node);
    if (format->describe != NULL)
        format->describe(node, entry->fields, entry->where);
    if (format->find_identifier != NULL)
        entry->identifier = format->find_identifier(node);
    if (format->complete != NULL)
        format->complete(node, entry);
    finish_entry(reader, node, entry);
}

static void find_records(Reader *reader, xmlNode *node)
{
    const xmlNode *header = xml_child(node, "metadata") != NULL ? xml_child(node, "header") : NULL;
    if (xml_attribute_is(header, "status", "deleted"))
        return;
    const char *outer = reader->harvested;
    g_autofree char *harvested = xml_text(xml_child(header, "identifier"));
    if (header != NULL)
        reader->harvested = harvested;

    const RecordFormat *format = find_format(node, FALSE);
    if (format != NULL && format->read_all != NULL) {
        format->read_all(reader, node);
    } else if (format != NULL) {
        read_record(reader, format, node);
    } else if (!is_about_wrapping(node)) {
        xml_for_each (child, node, NULL)
            find_records(reader, child);
    }
    reader->harvested = outer;
}

void metadata_file_read(GBytes *bytes, const char *path, GPtrArray *entries)
{
    GError *error = NULL;
    g_autoptr(xmlDoc) document = xml_parse(bytes, path, &error);
    if (dspace_is_supplement(document, path)) {
        g_clear_error(&error);
        return;
    }
    if (document == NULL) {
        entry_add(entries, path, 0)->error = error;
        return;
    }
    guint first = entries->len;
    Reader reader = {.path = path, .entries = entries};
    find_records(&reader, xmlDocGetRootElement(document));
    marc_warn_of_others(path, reader.other_marc);
    for (guint i = first; i < entries->len; i++) {
        Entry *entry = entries->pdata[i];
        entry->is_alone = entries->len == first + 1;
        /* A finding aid's own excerpt is without the notes for the staff. */
        if (entry->excerpt == NULL || (entry->is_alone && !entry->is_archival)) {
            g_bytes_unref(entry->excerpt);
            entry->excerpt = g_bytes_ref(bytes);
        }
    }
}

/* Deep in another format, an element called title may be that of anything. */
static gboolean is_stray(const xmlNode *node, const xmlNode *top)
{
    gboolean is_near_top = node == top || node->parent == top || xml_is(node, "xmlData") ||
                           xml_is(node->parent, "xmlData");
    return !is_near_top && !dublin_core_is_declared(node);
}

static const xmlNode *find_first(const xmlNode *node, const xmlNode *top,
                                 const RecordFormat **format)
{
    if (is_other_marc(node))
        return NULL;
    *format = find_format(node, TRUE);
    if (*format != NULL && ((*format)->element != NULL || !is_stray(node, top)))
        return node;
    xml_for_each (child, is_about_wrapping(node) ? NULL : node, NULL) {
        const xmlNode *record = find_first(child, top, format);
        if (record != NULL)
            return record;
    }
    return NULL;
}

/* MODS says the most, so it counts wherever it stands. */
static const xmlNode *find_embedded(const xmlNode *node, const RecordFormat **format)
{
    const xmlNode *mods = xml_is(node, "mods") ? node : xml_find(node, "mods");
    return find_first(mods != NULL ? mods : node, node, format);
}

gboolean metadata_read_node(const xmlNode *node, Fields *fields, const char *where)
{
    const RecordFormat *format = NULL;
    const xmlNode *record = find_embedded(node, &format);
    if (record == NULL)
        return FALSE;
    g_autoptr(Fields) found = fields_new();
    format->describe(record, found, where);
    fields_fill(fields, found);
    return found->len > 0;
}

char *metadata_find_identifier(const xmlNode *node)
{
    const RecordFormat *format = NULL;
    const xmlNode *record = find_embedded(node, &format);
    char *best = record != NULL ? format->find_identifier(record) : NULL;
    if (best != NULL || record == NULL || format->element != NULL)
        return best;
    xml_for_each (identifier, record, "identifier") {
        g_autofree char *text = xml_text(identifier);
        if (text != NULL && is_better_identifier(text, best)) {
            g_free(best);
            best = g_steal_pointer(&text);
        }
    }
    return best;
}
