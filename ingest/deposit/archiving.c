#include "ingest/deposit/archiving.h"

#include "base/error.h"
#include "base/file.h"
#include "base/id.h"
#include "catalog/records/records.h"
#include "imaging/image-format.h"
#include "ingest/delivery/package-fault.h"
#include "ingest/import.h"

#define ARK_CHARACTERS "0123456789bcdfghjkmnpqrstvwxz"
#define ARK_NAME_LENGTH 14

typedef struct {
    Catalog *catalog;
    Deposit *deposit;
    const Package *package;
    const ArchivingOptions *options;
    GPtrArray *leftovers; /* Of StoredFile: what no record is made from. */
    GError *failure;      /* To keep one of those. */
} Archiving;

static const char *media_type_of(const char *path)
{
    ImageFormat format = image_format_of_file(path);
    if (format != IMAGE_FORMAT_NONE)
        return image_format_media_type(format);
    return g_ascii_strcasecmp(file_extension(path), "pdf") == 0 ? "application/pdf"
                                                                : "application/octet-stream";
}

/* @name is NULL for the file's own. */
static void keep_master(Archiving *archiving, const char *path, const char *name, GPtrArray *files)
{
    if (archiving->failure != NULL)
        return;
    StoredFile *file =
        stored_file_keep_path(catalog_store(archiving->catalog), REPRESENTATION_MASTER, path,
                              media_type_of(path), &archiving->failure);
    if (file == NULL)
        return;
    if (name != NULL) {
        g_free(file->name);
        file->name = g_strdup(name);
    }
    g_ptr_array_add(files, file);
}

static void keep_masters(Draft *draft, gpointer data)
{
    Archiving *archiving = data;
    const Sip *sip = archiving->package->sip;
    for (guint i = 0; sip != NULL && i < sip->files->len; i++) {
        const SipFile *file = &g_array_index(sip->files, SipFile, i);
        keep_master(archiving, package_locate(archiving->package, file), file->name,
                    draft->item->files);
    }
    g_autoptr(GHashTable) kept = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; sip == NULL && i < draft->page_plans->len; i++) {
        const SourceFile *image = ((PagePlan *)draft->page_plans->pdata[i])->image;
        if (image != NULL && g_hash_table_add(kept, image->path))
            keep_master(archiving, image->path, NULL, draft->item->files);
    }
}

static void keep_leftover(const char *path, gpointer data)
{
    Archiving *archiving = data;
    if (archiving->package->sip == NULL)
        keep_master(archiving, path, NULL, archiving->leftovers);
}

static char *mint_identifier(const char *naan)
{
    g_autofree char *uuid = g_uuid_string_random();
    if (naan == NULL)
        return g_strconcat("urn:uuid:", uuid, NULL);
    GString *ark = g_string_new(NULL);
    g_string_printf(ark, "ark:/%s/", naan);
    for (int i = 0; i < ARK_NAME_LENGTH; i++)
        g_string_append_c(ark, ARK_CHARACTERS[g_random_int_range(0, sizeof ARK_CHARACTERS - 1)]);
    return g_string_free(ark, FALSE);
}

static void add_number(Fields *fields, const char *name, gint64 number)
{
    g_autofree char *text = g_strdup_printf("%" G_GINT64_FORMAT, number);
    fields_add(fields, name, text, NULL, NULL);
}

static void describe_deposit(Fields *fields, const Archiving *archiving)
{
    const Deposit *deposit = archiving->deposit;
    g_autofree char *now = date_format_time(g_get_real_time() / G_USEC_PER_SEC);
    fields_add(fields, FIELD_DEPOSITOR, deposit->depositor, NULL, NULL);
    fields_add(fields, FIELD_DEPOSIT_NAME, deposit->name, NULL, NULL);
    fields_add(fields, FIELD_ARCHIVING_DATE, now, NULL, NULL);
    add_number(fields, FIELD_DEPOSIT_SERIAL, deposit->serial);
    if (fields_find(fields, FIELD_AGENCY) == NULL)
        fields_add(fields, FIELD_AGENCY, deposit->depositor, NULL, NULL);
}

/* @earlier is the record that @item replaces, or NULL. */
static void give_version(Item *item, const Record *earlier, const Archiving *archiving)
{
    const char *version =
        earlier != NULL ? record_get_hidden(earlier, FIELD_DEPOSIT_VERSION) : NULL;
    const char *known = earlier != NULL ? record_get_hidden(earlier, FIELD_PERSISTENT_ID) : NULL;
    g_autofree char *identifier =
        known != NULL ? g_strdup(known) : mint_identifier(archiving->options->naan);
    Fields *fields = item->record->described;
    item->is_deposit = TRUE;
    add_number(fields, FIELD_DEPOSIT_VERSION,
               (version != NULL ? g_ascii_strtoll(version, NULL, 10) : 0) + 1);
    fields_add(item->record->overrides, FIELD_PERSISTENT_ID, identifier, NULL, NULL);
    describe_deposit(fields, archiving);
    for (guint i = 0; i < item->parts->len; i++)
        describe_deposit(((Record *)item->parts->pdata[i])->described, archiving);
}

static gboolean claim_record(Item *item, const Archiving *archiving, GError **error)
{
    const Deposit *deposit = archiving->deposit;
    g_autoptr(Record) earlier = records_load_as_stored(archiving->catalog, item->record->id);
    gboolean is_own = earlier != NULL && g_strcmp0(record_get_hidden(earlier, FIELD_DEPOSITOR),
                                                   deposit->depositor) == 0;
    /* The id of a sip.xml's record is ours, so even an admin's must not fall on another's. */
    if (earlier != NULL && !is_own && (!deposit->is_trusted || archiving->package->sip != NULL))
        return package_fault_set(error, PACKAGE_FOREIGN_RECORD, item->record->id);
    give_version(item, earlier, archiving);
    return TRUE;
}

static gboolean before_saving(Transaction *transaction, GPtrArray *drafts, gpointer data,
                              GError **error)
{
    Archiving *archiving = data;
    g_ptr_array_extend_and_steal(((Draft *)drafts->pdata[0])->item->files,
                                 g_steal_pointer(&archiving->leftovers));
    if (archiving->failure != NULL) {
        g_propagate_error(error, g_steal_pointer(&archiving->failure));
        return FALSE;
    }
    for (guint i = 0; i < drafts->len; i++) {
        const Draft *draft = drafts->pdata[i];
        if (draft->error == NULL && !claim_record(draft->item, archiving, error))
            return FALSE;
    }
    return TRUE;
}

/* The depositor does not see the log, and must learn if the package has hidden anything. */
static void tell_withdrawals(GString *told, const Item *item)
{
    const guint *counts = item->changes.counts;
    if (counts[CHANGE_PAGES_WITHDRAWN] + counts[CHANGE_ARTICLES_WITHDRAWN] == 0)
        return;
    g_autofree char *changes = changes_describe(&item->changes);
    g_string_append_printf(told, "%s%s: %s", told->len > 0 ? "; " : "", item->record->id, changes);
}

static gboolean after_saving(Transaction *transaction, GPtrArray *drafts, gpointer data,
                             GError **error)
{
    const Archiving *archiving = data;
    g_autoptr(GString) ids = g_string_new(NULL);
    g_autoptr(GString) withdrawals = g_string_new(NULL);
    for (guint i = 0; i < drafts->len; i++) {
        const Item *item = ((Draft *)drafts->pdata[i])->item;
        g_string_append_printf(ids, "%s%s", i > 0 ? " " : "", item->record->id);
        tell_withdrawals(withdrawals, item);
    }
    Deposit archived = *archiving->deposit;
    archived.status = DEPOSIT_ARCHIVED;
    archived.records = ids->str;
    archived.subject = withdrawals->len > 0 ? withdrawals->str : NULL;
    return deposits_finish(transaction, &archived, error);
}

static void ignore_result(const ImportResult *result, gpointer data)
{
}

/* A package that came without a name goes by what its producer calls the document. */
static char *choose_id(const Deposit *deposit, const Sip *sip)
{
    const char *produced = fields_get(sip->fields, FIELD_PRODUCER_ID);
    g_autofree char *depositor = id_from_text(deposit->depositor);
    return id_join(depositor, !deposit->is_named && produced != NULL ? produced : deposit->name);
}

gboolean archiving_run(Catalog *catalog, Deposit *deposit, const Package *package,
                       const ArchivingOptions *options, GError **error)
{
    Archiving archiving = {.catalog = catalog,
                           .deposit = deposit,
                           .package = package,
                           .options = options,
                           .leftovers =
                               g_ptr_array_new_with_free_func((GDestroyNotify)stored_file_free)};
    g_autoptr(Fields) overrides = fields_new();
    fields_add(overrides, FIELD_ACCESS, deposit->access, NULL, NULL);
    g_autofree char *id = package->sip != NULL ? choose_id(deposit, package->sip) : NULL;
    g_autofree char *known_as =
        g_build_filename(deposit->depositor, deposit->name, package->within, NULL);
    ImportOptions import = {.id = id,
                            .is_id_a_name = id != NULL,
                            .is_deposit = TRUE,
                            .overrides = overrides,
                            .ocr_languages = options->ocr_languages,
                            .known_as = known_as,
                            .on_draft = keep_masters,
                            .before_saving_all = before_saving,
                            .after_saving_all = after_saving,
                            .on_result = ignore_result,
                            .on_unused = keep_leftover,
                            .data = &archiving};
    gboolean is_archived =
        import_paths(catalog, (const char *[]){package->root, NULL}, &import, error);
    g_clear_pointer(&archiving.leftovers, g_ptr_array_unref);
    g_clear_error(&archiving.failure);
    return is_archived;
}
