#include "ingest/metadata/ead.h"

#include "base/error.h"
#include "base/id.h"
#include "base/log.h"
#include "base/pattern.h"
#include "ingest/mapping/xml-path.h"
#include "ingest/metadata/ead-unit.h"
#include "ingest/plan/naming.h"

#include <string.h>

#define DIGEST_DIGITS 10
/* Every component repeats its finding aid's identifier, and every child its parent's. */
#define LONGEST_NAME 300

typedef struct {
    const char *path;
    GPtrArray *entries;
    const char *name; /* The identifier of the finding aid. */
    GHashTable *keys; /* How often each has been asked for. */
    guint internal_notes;
    guint internal_units;
} Reader;

static gboolean is_component(const xmlNode *node)
{
    const char *name = xml_name(node);
    return g_ascii_tolower(*name) == 'c' && pattern_matches("^c(?:0[1-9]|1[0-2])?$", name);
}

static void discard(xmlNode *node)
{
    xmlUnlinkNode(node);
    xmlFreeNode(node);
}

/* A note for the staff may name a donor or a price, so it is in neither fields nor excerpt. Whole
 * units stay, since an export of what is not yet published marks every one of them. */
static void discard_internal_notes(Reader *reader, xmlNode *parent)
{
    xmlNode *next = NULL;
    for (xmlNode *node = xml_child(parent, NULL); node != NULL; node = next) {
        next = xml_next(node, NULL);
        gboolean is_internal = xml_attribute_is(node, "audience", "internal");
        if (is_internal && !is_component(node) &&
            !pattern_matches("^(?:archdesc|dsc|did|dao.*)$", xml_name(node))) {
            reader->internal_notes++;
            discard(node);
            continue;
        }
        reader->internal_units += is_internal;
        discard_internal_notes(reader, node);
    }
}

/* By what the component says and not by its position: a file added to a series must not give
 * those after it one another's ids, and with them one another's scans. */
static char *choose_key(const xmlNode *component, const char *parent)
{
    const xmlNode *did = xml_child(component, "did");
    const char *id = xml_attribute(component, "id");
    g_autofree char *reference = id != NULL ? g_strdup(id) : xml_path_text(did, "unitid");
    if (reference != NULL)
        return id_from_text(reference);

    g_autofree char *title = xml_path_text(did, "unittitle");
    g_autofree char *date = xml_path_text(did, "unitdate");
    g_autofree char *all =
        g_strjoin("\n", parent, title != NULL ? title : "", date != NULL ? date : "", NULL);
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, all, -1);
    return g_strndup(digest, DIGEST_DIGITS);
}

static char *make_unique(Reader *reader, const char *wanted)
{
    guint count = GPOINTER_TO_UINT(g_hash_table_lookup(reader->keys, wanted));
    char *key = g_strdup(wanted);
    while (g_hash_table_contains(reader->keys, key)) {
        g_free(key);
        key = g_strdup_printf("%s-%u", wanted, ++count);
    }
    g_hash_table_insert(reader->keys, g_strdup(key), GUINT_TO_POINTER(1));
    g_hash_table_insert(reader->keys, g_strdup(wanted), GUINT_TO_POINTER(MAX(count, 1)));
    return key;
}

static Entry *add_entry(const Reader *reader, const xmlNode *unit)
{
    Entry *entry = entry_add(reader->entries, reader->path, xmlGetLineNo(unit));
    entry->media_type = "application/xml";
    entry->is_archival = TRUE;
    return entry;
}

static void read_components(Reader *reader, xmlNode *within, const Entry *parent);

/* Its own components are gone by the time that it is read, so nothing is kept twice. */
static void read_component(Reader *reader, xmlNode *component, const Entry *parent)
{
    Entry *entry = add_entry(reader, component);
    g_autofree char *wanted = choose_key(component, parent->identifier);
    g_autofree char *key = make_unique(reader, wanted);
    entry->identifier = g_strconcat(reader->name, "#", key, NULL);
    entry->parent = g_strdup(parent->identifier);
    read_components(reader, component, entry);
    ead_unit_read(component, entry);
    entry->excerpt = xml_excerpt(component);
}

static void read_components(Reader *reader, xmlNode *within, const Entry *parent)
{
    xmlNode *next = NULL;
    for (xmlNode *node = xml_child(within, NULL); node != NULL; node = next) {
        next = xml_next(node, NULL);
        if (is_component(node)) {
            read_component(reader, node, parent);
            discard(node);
        } else if (xml_is(node, "dsc")) {
            read_components(reader, node, parent);
        }
    }
}

static char *find_own_name(const xmlNode *ead)
{
    static const char *const attributes[] = {"identifier", "url", "instanceurl", "publicid"};
    const xmlNode *id = xml_path_find(ead, "eadheader/eadid");
    if (id == NULL)
        id = xml_path_find(ead, "control/recordid");
    char *name = xml_text(id);
    for (gsize i = 0; name == NULL && i < G_N_ELEMENTS(attributes); i++)
        name = g_strdup(xml_attribute(id, attributes[i]));
    return name != NULL ? name : xml_path_text(ead, "archdesc/did/unitid");
}

/* Many archives have an "MS 1", so the agency's code goes in front where there is one. */
static char *find_name(const xmlNode *ead, const char *path)
{
    g_autofree char *own = find_own_name(ead);
    if (own == NULL) {
        log_warning("%s: the finding aid has no eadid or recordid, so its ids are made from the "
                    "file's name; give it one, or keep that name",
                    path);
        return naming_from_path(path);
    }
    if (naming_is_global(own))
        return g_steal_pointer(&own);
    if (pattern_matches(".\\.xml$", own))
        own[strlen(own) - strlen(".xml")] = '\0';
    const char *code = xml_attribute(xml_path_find(ead, "eadheader/eadid"), "mainagencycode");
    g_autofree char *agency =
        code != NULL ? g_strdup(code) : xml_path_text(ead, "control/maintenanceagency/agencycode");
    if (agency == NULL || g_ascii_strncasecmp(own, agency, strlen(agency)) == 0)
        return g_steal_pointer(&own);
    return g_strconcat(agency, " ", own, NULL);
}

static void warn_of_internal(const Reader *reader)
{
    if (reader->internal_notes > 0)
        log_warning("%s: notes marked audience=\"internal\" are left out (%u)", reader->path,
                    reader->internal_notes);
    if (reader->internal_units > 0)
        log_warning("%s: units or pictures marked audience=\"internal\" are imported like the rest "
                    "(%u); if the public must not see them, use --access, or export without them",
                    reader->path, reader->internal_units);
}

void ead_read(xmlNode *ead, const char *path, const char *identifier, GPtrArray *entries)
{
    g_autofree char *whole = identifier != NULL ? g_strdup(identifier) : find_name(ead, path);
    g_autofree char *name = strlen(whole) > LONGEST_NAME ? id_from_text(whole) : g_strdup(whole);
    g_autoptr(GHashTable) keys = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Reader reader = {.path = path, .entries = entries, .name = name, .keys = keys};
    xmlNode *archdesc = xml_child(ead, "archdesc");
    Entry *entry = add_entry(&reader, archdesc != NULL ? archdesc : ead);
    entry->identifier = g_strdup(name);
    if (archdesc == NULL) {
        error_set(&entry->error, RECTO_ERROR_INVALID,
                  "%s: the finding aid has no archdesc; export it again as EAD 2002 or EAD3",
                  entry->where);
        return;
    }

    discard_internal_notes(&reader, ead);
    read_components(&reader, archdesc, entry);
    ead_unit_read(archdesc, entry);
    if (fields_find(entry->fields, "title") == NULL) {
        g_autofree char *title = xml_path_text(ead, "*/filedesc/titlestmt/titleproper");
        fields_add(entry->fields, "title", title, NULL, NULL);
    }
    fields_add(entry->fields, "identifier", name, NULL, NULL);
    entry->excerpt = xml_excerpt(ead);
    warn_of_internal(&reader);
}
