#include "ingest/metadata/metadata-file.h"

#include "base/file.h"
#include "base/xml/xml.h"
#include "imaging/image-format.h"
#include "ingest/delivery/locate.h"
#include "ingest/metadata/dublin-core.h"
#include "ingest/metadata/edm-reader.h"
#include "ingest/metadata/epidoc.h"
#include "ingest/metadata/mods.h"
#include "ingest/plan/naming.h"

typedef struct {
    const char *path;
    GPtrArray *entries;
    GPtrArray *nodes; /* One for each of this file's entries. */
} Reader;

static Entry *add_entry(Reader *reader, const xmlNode *node)
{
    Entry *entry = entry_add(reader->entries, reader->path, xmlGetLineNo(node));
    entry->media_type = "application/xml";
    g_ptr_array_add(reader->nodes, (xmlNode *)node);
    return entry;
}

static gboolean names_a_file(const char *identifier)
{
    g_autofree char *name = locate_file_name(identifier);
    const char *extension = file_extension(name);
    return image_format_from_extension(extension) || g_ascii_strcasecmp(extension, "pdf") == 0;
}

/* That of the OAI-PMH record around @node is the one that stays from harvest to harvest. */
static char *find_header_identifier(const xmlNode *node)
{
    for (; node != NULL; node = node->parent) {
        if (xml_child(node, "header") != NULL && xml_child(node, "metadata") != NULL)
            return xml_text(xml_child(xml_child(node, "header"), "identifier"));
    }
    return NULL;
}

static void identify(Entry *entry, const xmlNode *node)
{
    const char *best = NULL;
    for (guint i = 0; i < entry->fields->len; i++) {
        const Field *field = fields_at(entry->fields, i);
        if (!g_str_equal(field->name, "identifier") || naming_is_authority(field->value))
            continue;
        if (names_a_file(field->value) && !locate_is_remote(field->value))
            g_ptr_array_add(entry->links, g_strdup(field->value));
        else if (!names_a_file(field->value) &&
                 (best == NULL || (naming_is_global(field->value) && !naming_is_global(best))))
            best = field->value;
    }
    char *harvested = find_header_identifier(node);
    if (harvested != NULL || entry->identifier == NULL) {
        g_free(entry->identifier);
        entry->identifier = harvested != NULL ? harvested : g_strdup(best);
    }
    fields_add(entry->fields, "identifier",
               entry->identifier != NULL && !strchr(entry->identifier, ' ') ? entry->identifier
                                                                            : NULL,
               NULL, NULL);
}

static gboolean read_edm(Reader *reader, const xmlNode *root)
{
    g_autoptr(GPtrArray) objects = edm_reader_find_objects(root);
    for (guint i = 0; i < objects->len; i++) {
        Entry *entry = add_entry(reader, objects->len == 1 ? root : objects->pdata[i]);
        edm_reader_read(root, objects->pdata[i], entry);
    }
    return objects->len > 0;
}

/* MODS leaves an article's date to its journal, and an archival item's to its collection. */
static void date_from_host(const xmlNode *mods, Entry *entry)
{
    if (record_find_date_field(entry->fields) != NULL)
        return;
    g_autoptr(Fields) host = fields_new();
    mods_read(mods_find_host(mods), host, entry->where);
    if (record_find_date_field(host) != NULL)
        fields_add_copy(entry->fields, record_find_date_field(host));
}

static void find_records(Reader *reader, const xmlNode *node)
{
    if (xml_is(node, "mods")) {
        Entry *entry = add_entry(reader, node);
        mods_read(node, entry->fields, entry->where);
        date_from_host(node, entry);
        entry->identifier = mods_find_identifier(node);
    } else if (xml_is(node, "TEI")) {
        epidoc_read(node, add_entry(reader, node));
    } else if (xml_is(node, "RDF") && read_edm(reader, node)) {
        return;
    } else if (dublin_core_is_record(node)) {
        Entry *entry = add_entry(reader, node);
        dublin_core_read(node, entry->fields, entry->where);
        entry->identifier = g_strdup(xml_attribute(node, "about"));
    } else if (!xml_is(node, "about") && !xml_is(node, "header") &&
               !xml_is(node, "setDescription")) {
        xml_for_each (child, node, NULL)
            find_records(reader, child);
    }
}

void metadata_file_read(const char *path, GPtrArray *entries)
{
    GError *error = NULL;
    g_autoptr(GBytes) bytes = file_read(path, &error);
    g_autoptr(xmlDoc) document = bytes != NULL ? xml_parse(bytes, path, &error) : NULL;
    if (document == NULL) {
        entry_add(entries, path, 0)->error = error;
        return;
    }
    guint first = entries->len;
    g_autoptr(GPtrArray) nodes = g_ptr_array_new();
    find_records(&(Reader){path, entries, nodes}, xmlDocGetRootElement(document));
    for (guint i = 0; i < nodes->len; i++) {
        Entry *entry = entries->pdata[first + i];
        identify(entry, nodes->pdata[i]);
        entry->is_alone = nodes->len == 1;
        entry->excerpt = entry->is_alone ? g_bytes_ref(bytes) : xml_excerpt(nodes->pdata[i]);
    }
}
