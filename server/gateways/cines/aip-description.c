#include "server/gateways/cines/aip-description.h"

#include "base/cleanup.h"
#include "base/file.h"
#include "base/language.h"
#include "catalog/deposits/deposits.h"
#include "catalog/records/files.h"
#include "ingest/group/sip.h"
#include "server/gateways/cines/aip-paths.h"

/* Several values are joined by bars, as CINES joins them. */
static void join_value(json_t *object, const char *key, const char *value)
{
    const char *earlier = jsonutil_get_string(object, key);
    jsonutil_put_taken(object, key,
                       earlier != NULL ? g_strconcat(earlier, "|", value, NULL) : g_strdup(value));
}

static void add_values(json_t *metadata, const AipPath *path, const Fields *fields,
                       gboolean are_hidden)
{
    for (guint i = 0; i < fields->len; i++) {
        const Field *field = fields_at(fields, i);
        if (field_is_hidden(field) != are_hidden || !g_strv_contains(path->fields, field->name))
            continue;
        if (path->type != AIP_BY_LANGUAGE) {
            gboolean is_language = g_str_equal(field->name, "language");
            join_value(metadata, path->path,
                       is_language ? language_three_letters(field->value) : field->value);
            continue;
        }
        if (json_object_get(metadata, path->path) == NULL)
            json_object_set_new(metadata, path->path, json_object());
        join_value(json_object_get(metadata, path->path), language_three_letters(field->language),
                   field->value);
    }
}

/* NULL if the record did not come with one. */
static Sip *load_sip(Catalog *catalog, const Record *record, const GPtrArray *files)
{
    for (guint i = 0; i < files->len; i++) {
        const StoredFile *listed = files->pdata[i];
        if (!listed->is_current || !g_str_equal(listed->name, SIP_FILE) ||
            !g_str_equal(listed->representation, REPRESENTATION_METADATA))
            continue;
        g_autoptr(StoredFile) file =
            files_load(catalog, record, listed->representation, listed->version, SIP_FILE, NULL);
        g_autoptr(GBytes) bytes =
            file != NULL ? stored_file_read_text(catalog_store(catalog), file, NULL) : NULL;
        return bytes != NULL ? sip_read(bytes, NULL) : NULL;
    }
    return NULL;
}

static json_t *describe_file(const StoredFile *file, const SipFile *listed)
{
    g_autofree char *extension = g_ascii_strup(file_extension(file->name), -1);
    json_t *entry =
        json_pack("{ss ss ss ss sI}", "checksum", file->sha256.hex, "checksumType", "SHA-256",
                  "format", extension, "name", file->name, "sizeInBytes", (json_int_t)file->length);
    if (listed != NULL) {
        jsonutil_put_string(entry, "format", listed->format);
        jsonutil_put_string(entry, "originalChecksum", listed->checksum);
        jsonutil_put_string(entry, "originalChecksumType", sip_checksum_type(listed));
    }
    return entry;
}

static gboolean add_files(json_t *metadata, Catalog *catalog, const Record *record, GError **error)
{
    g_autoptr(GPtrArray) files = files_list(catalog, record, error);
    if (files == NULL)
        return FALSE;
    g_autoptr(Sip) sip = load_sip(catalog, record, files);
    g_autoptr(GHashTable) listed = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; sip != NULL && i < sip->files->len; i++) {
        SipFile *file = &g_array_index(sip->files, SipFile, i);
        g_hash_table_insert(listed, file->name, file);
    }
    const char *identifier = record_get_hidden(record, FIELD_PERSISTENT_ID);
    for (guint i = 0, count = 0; i < files->len; i++) {
        const StoredFile *file = files->pdata[i];
        if (!file->is_current || !g_str_equal(file->representation, REPRESENTATION_MASTER))
            continue;
        json_t *entry = describe_file(file, g_hash_table_lookup(listed, file->name));
        jsonutil_put_taken(entry, "identifier", g_strdup_printf("%s/%u", identifier, ++count));
        jsonutil_append_to(metadata, "aip.files", entry);
    }
    return TRUE;
}

/* What is not simply a field's values. */
static void add_derived(json_t *metadata, const Record *record)
{
    if (record->date.year != 0)
        jsonutil_put_taken(metadata, "aip.dc.startDate", date_format(record->date));
    Date last = date_span_last(record->span);
    if (last.year != 0 && json_object_get(metadata, "aip.dc.endDate") == NULL)
        jsonutil_put_taken(metadata, "aip.dc.endDate", date_format(last));
    if (json_object_get(metadata, "aip.dc.language") == NULL)
        jsonutil_put_string(metadata, "aip.dc.language", "und");
    const char *serial = record_get_hidden(record, FIELD_DEPOSIT_SERIAL);
    if (serial != NULL)
        jsonutil_put_integer(metadata, "aip.meta.pacIdentifier", g_ascii_strtoll(serial, NULL, 10));
    const char *text = record_get_hidden(record, FIELD_DEPOSIT_VERSION);
    gint64 version = text != NULL ? g_ascii_strtoll(text, NULL, 10) : 0;
    if (version > 1)
        jsonutil_put_taken(metadata, "aip.meta.previousVersion",
                           g_strdup_printf("%" G_GINT64_FORMAT, version - 1));
}

json_t *aip_describe(Catalog *catalog, const Record *record, GError **error)
{
    g_autoptr(json_t) metadata = json_object();
    for (const AipPath *path = aip_paths; path->path != NULL; path++) {
        if (g_str_has_prefix(path->path, "aip.files"))
            continue;
        add_values(metadata, path, record->fields, FALSE);
        add_values(metadata, path, record->described, TRUE);
        add_values(metadata, path, record->overrides, TRUE);
    }
    add_derived(metadata, record);
    return add_files(metadata, catalog, record, error) ? g_steal_pointer(&metadata) : NULL;
}
