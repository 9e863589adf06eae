#include "ingest/group/descriptions.h"

#include "base/encoding.h"
#include "base/log.h"
#include "ingest/metadata/marc-binary.h"
#include "ingest/metadata/metadata-file.h"
#include "ingest/table/contentdm.h"
#include "ingest/table/table.h"

#define LINE_MARK ": line "
/* Each is repeated for every record of the file. Any more are only shown. */
#define MOST_WARNINGS_ABOUT_ALL 10

static void (*const readers[])(GBytes *bytes, const char *path, GPtrArray *entries) = {
    [RECORDS_XML] = metadata_file_read,
    [RECORDS_ISO_2709] = marc_binary_read,
    [RECORDS_CONTENTDM] = contentdm_read,
};

static void run_reader(const SourceFile *file, GPtrArray *entries, GPtrArray *warnings)
{
    g_auto(LogCapture) capture = log_capture(warnings);
    if (file->type == SOURCE_TABLE) {
        table_read(file->path, entries);
        return;
    }
    GError *error = NULL;
    g_autoptr(GBytes) bytes = source_file_read(file, &error);
    if (bytes != NULL)
        readers[file->format->records](bytes, file->path, entries);
    else
        entry_add(entries, file->path, 0)->error = error;
}

static void file_warning(GHashTable *warnings, const char *key, const char *warning)
{
    if (!g_hash_table_contains(warnings, key))
        g_hash_table_insert(warnings, g_strdup(key), g_ptr_array_new_with_free_func(g_free));
    g_ptr_array_add(g_hash_table_lookup(warnings, key), g_strdup(warning));
}

/* "PATH: line N" if @warning begins by naming a line of the file; or NULL. */
static char *find_place(const char *warning, const char *path)
{
    g_autofree char *shown = log_printable(path);
    if (!g_str_has_prefix(warning, shown) || !g_str_has_prefix(warning + strlen(shown), LINE_MARK))
        return NULL;
    const char *number = warning + strlen(shown) + strlen(LINE_MARK);
    return g_strdup_printf("%s" LINE_MARK "%.*s", path, (int)strspn(number, G_CSET_DIGITS), number);
}

static void read_file(Descriptions *descriptions, const SourceFile *file)
{
    GPtrArray *entries = descriptions->entries;
    guint first = entries->len;
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    run_reader(file, entries, warnings);

    g_autoptr(GHashTable) places = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = first; i < entries->len && warnings->len > 0; i++)
        g_hash_table_add(places, ((Entry *)entries->pdata[i])->where);
    guint about_all = 0;
    for (guint i = 0; i < warnings->len; i++) {
        const char *warning = warnings->pdata[i];
        g_autofree char *place = find_place(warning, file->path);
        if (place != NULL && g_hash_table_contains(places, place) &&
            !strstr(warning, ENCODING_GUESS))
            file_warning(descriptions->warnings, place, warning);
        else if (entries->len > first && about_all++ < MOST_WARNINGS_ABOUT_ALL)
            file_warning(descriptions->warnings, file->path, warning);
        else
            log_warning("%s", warning);
    }
}

Descriptions descriptions_read(const Delivery *delivery, const Folder *folder)
{
    Descriptions descriptions = {
        entry_array(),
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref),
    };
    for (guint i = 0; i < folder->files->len; i++) {
        const SourceFile *file = folder->files->pdata[i];
        if ((file->type == SOURCE_TABLE || file->type == SOURCE_METADATA) &&
            delivery_get_claim(delivery, file->path) == CLAIM_NONE)
            read_file(&descriptions, file);
    }
    return descriptions;
}

void descriptions_clear(Descriptions *descriptions)
{
    g_ptr_array_unref(descriptions->entries);
    g_hash_table_unref(descriptions->warnings);
}

void descriptions_warn(const Descriptions *descriptions, const Entry *entry, Draft *draft)
{
    draft_add_warnings(draft, g_hash_table_lookup(descriptions->warnings, entry->path));
    if (!g_str_equal(entry->where, entry->path))
        draft_add_warnings(draft, g_hash_table_lookup(descriptions->warnings, entry->where));
}
