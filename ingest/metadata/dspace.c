#include "ingest/metadata/dspace.h"

#include "base/encoding.h"
#include "base/file.h"
#include "base/log.h"
#include "base/pattern.h"
#include "base/utf8.h"
#include "base/xml/xml.h"
#include "catalog/records/vocabulary.h"
#include "ingest/mapping/link.h"
#include "ingest/mapping/mapping.h"
#include "ingest/metadata/dublin-core.h"

#include <glib/gstdio.h>
#include <string.h>

#define MAIN_FILE "dublin_core.xml"
#define HANDLE_RESOLVER "http://hdl.handle.net/"

/* Qualifiers that are no field's name, or that name the wrong one. A NULL field is the
 * repository's own paperwork: its provenance holds the depositor's e-mail address. */
static const struct {
    const char *element;
    const char *qualifier;
    const char *field;
} qualified[] = {
    {"contributor", "author", "creator"},
    {"contributor", "photographer", "creator"},
    {"date", "accessioned", NULL},
    {"date", "available", NULL},
    {"date", "updated", NULL},
    {"date", "submitted", "dateSubmitted"},
    {"date", "copyright", "dateCopyrighted"},
    {"description", "provenance", NULL},
    {"identifier", "citation", "bibliographicCitation"},
    {"relation", "ispartofseries", "isPartOf"},
};

static const char *field_of(const char *element, const char *qualifier)
{
    if (qualifier == NULL || g_ascii_strcasecmp(qualifier, "none") == 0)
        return dublin_core_field_name(element);
    for (gsize i = 0; i < G_N_ELEMENTS(qualified); i++) {
        if (g_ascii_strcasecmp(qualified[i].element, element) == 0 &&
            g_ascii_strcasecmp(qualified[i].qualifier, qualifier) == 0)
            return qualified[i].field;
    }
    const Term *term = vocabulary_find(dublin_core_field_name(qualifier));
    return term != NULL ? term->name : dublin_core_field_name(element);
}

/* A schema of the repository's own keeps its names, whatever they resemble. */
static void read_values(Mapping *mapping, const xmlNode *record)
{
    const char *schema = xml_attribute(record, "schema");
    gboolean is_standard = schema == NULL || pattern_matches("^dc(?:terms)?$", schema);
    xml_for_each (value, record, "dcvalue") {
        const char *element = xml_attribute(value, "element");
        const char *qualifier = xml_attribute(value, "qualifier");
        if (element == NULL)
            continue;
        g_autofree char *joined =
            g_strjoin(".", schema != NULL ? schema : "", element,
                      g_strcmp0(qualifier, "none") != 0 ? qualifier : NULL, NULL);
        const char *field = is_standard ? field_of(element, qualifier) : joined;
        g_autofree char *text = xml_text(value);
        if (field != NULL)
            mapping_add(mapping, field, text, xml_attribute(value, "language"), NULL);
    }
}

static gboolean is_supplement_name(const char *name)
{
    return g_str_has_prefix(name, "metadata_") && g_str_has_suffix(name, ".xml");
}

gboolean dspace_is_supplement(const xmlDoc *document, const char *path)
{
    if (!is_supplement_name(file_name(path)) ||
        (document != NULL && !xml_is(xmlDocGetRootElement(document), "dublin_core")))
        return FALSE;
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *first = g_build_filename(folder, MAIN_FILE, NULL);
    GStatBuf status;
    return g_lstat(first, &status) == 0 && S_ISREG(status.st_mode);
}

static int compare_names(gconstpointer a, gconstpointer b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static void read_supplements(Mapping *mapping, Entry *entry)
{
    g_autofree char *folder = g_path_get_dirname(entry->path);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (const char *name; listing != NULL && (name = g_dir_read_name(listing)) != NULL;) {
        if (is_supplement_name(name))
            g_ptr_array_add(names, g_strdup(name));
    }
    g_ptr_array_sort(names, compare_names);
    for (guint i = 0; i < names->len && entry->error == NULL; i++) {
        g_autofree char *path = NULL;
        g_autoptr(GBytes) bytes = entry_read_companion(entry, names->pdata[i], &path);
        g_autoptr(xmlDoc) document = bytes != NULL ? xml_parse(bytes, path, &entry->error) : NULL;
        if (document != NULL)
            read_values(mapping, xmlDocGetRootElement(document));
    }
}

static char *read_text(Entry *entry, const char *name)
{
    g_autofree char *path = NULL;
    g_autoptr(GBytes) bytes = entry_read_companion(entry, name, &path);
    if (bytes == NULL || g_bytes_get_size(bytes) == 0)
        return NULL;
    return encoding_decode_text(bytes, path, &entry->error);
}

/* A file's name, then options such as "bundle:LICENSE", each after a tab. A file that is already
 * in DSpace's store is written "-r -s 0 -f path". */
static void read_content(Entry *entry, const char *line)
{
    g_autofree char *first = g_strndup(line, strcspn(line, "\t"));
    const char *options = line + strlen(first);
    g_autofree char *name =
        g_regex_replace(pattern_get("^-r +-s +\\d+ +-f +"), g_strstrip(first), -1, 0, "", 0, NULL);
    if (*name == '\0')
        return;
    gboolean is_original = !pattern_matches("\\t *bundle:(?! *ORIGINAL *(?:\\t|$))", options);
    if (!is_original) {
        g_ptr_array_add(entry->companions, g_steal_pointer(&name));
        return;
    }
    if (pattern_matches("\\t *permissions: *-r(?! *'?Anonymous)", options))
        log_warning("%s: DSpace shows %s only to a group; if the public must not see it here, "
                    "use --access",
                    entry->where, name);
    /* A link without an extension would be taken for a picture. */
    if (*file_extension(name) != '\0')
        g_ptr_array_add(entry->links, g_steal_pointer(&name));
}

static void read_contents(Entry *entry)
{
    g_autofree char *contents = read_text(entry, "contents");
    g_auto(GStrv) lines = g_strsplit_set(contents != NULL ? contents : "", "\n", -1);
    for (char **line = lines; *line != NULL; line++)
        read_content(entry, *line);
}

static char *find_uri(const xmlNode *record, const char *handle)
{
    g_autofree char *best = NULL;
    xml_for_each (value, record, "dcvalue") {
        g_autofree char *uri = xml_attribute_is(value, "element", "identifier") &&
                                       xml_attribute_is(value, "qualifier", "uri")
                                   ? xml_text(value)
                                   : NULL;
        if (uri == NULL)
            continue;
        if (handle != NULL ? g_str_has_suffix(uri, handle)
                           : pattern_matches("/handle/|hdl\\.handle\\.net/", uri))
            return g_steal_pointer(&uri);
        if (best == NULL && handle == NULL && !link_names_page_file(uri))
            best = g_steal_pointer(&uri);
    }
    return g_steal_pointer(&best);
}

/* The address that holds the handle comes first: every DSpace that was never registered has the
 * prefix 123456789, and an export without the handle file then gives the same id. */
static char *find_identifier(const xmlNode *record, const char *handle_file)
{
    g_autofree char *line = handle_file != NULL ? utf8_clean_line(handle_file) : NULL;
    const char *handle = line != NULL && pattern_matches("^[\\w.]+/\\S+$", line) ? line : NULL;
    char *uri = find_uri(record, handle);
    return uri != NULL || handle == NULL ? uri : g_strconcat(HANDLE_RESOLVER, handle, NULL);
}

void dspace_read(const xmlNode *record, Entry *entry)
{
    Mapping mapping = {.fields = entry->fields, .where = entry->where};
    read_values(&mapping, record);
    g_autofree char *handle = NULL;
    if (record == xmlDocGetRootElement(record->doc) &&
        g_ascii_strcasecmp(file_name(entry->path), MAIN_FILE) == 0) {
        read_supplements(&mapping, entry);
        read_contents(entry);
        handle = read_text(entry, "handle");
        /* It names the collections in DSpace by their handles, which mean nothing here. */
        g_ptr_array_add(entry->companions, g_strdup("collections"));
    }
    entry->identifier = find_identifier(record, handle);
}
