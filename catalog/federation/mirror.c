#include "catalog/federation/mirror.h"

#include "base/digest.h"
#include "base/jsonutil.h"
#include "catalog/catalog-private.h"
#include "catalog/installation/installation.h"
#include "catalog/merge/item-writer.h"
#include "catalog/merge/item.h"
#include "catalog/records/edit.h"
#include "catalog/records/transaction.h"
#include "catalog/removal/purge.h"

#define FOLDER "mirror"

gboolean mirror_exists(const char *data_folder)
{
    g_autofree char *folder = g_build_filename(data_folder, FOLDER, NULL);
    return g_file_test(folder, G_FILE_TEST_IS_DIR);
}

Catalog *mirror_open(const char *data_folder, GError **error)
{
    g_autofree char *folder = g_build_filename(data_folder, FOLDER, NULL);
    return installation_open(&(Location){.folder = folder}, TRUE, error);
}

/* By more than the serial, since a register that was restored can give one twice. */
char *mirror_collection(const Repository *repository)
{
    return g_strdup_printf("r%" G_GINT64_FORMAT "-%.8s", repository->serial,
                           digest_text(repository->address).hex);
}

MirrorState mirror_get_state(Catalog *mirror, const Repository *repository)
{
    g_autofree char *name = mirror_collection(repository);
    g_autoptr(Rows) rows =
        db_query(catalog_db(mirror), "SELECT value FROM settings WHERE name = ?1", db_text(name));
    g_autoptr(json_t) stored = rows_next(rows) ? rows_json(rows, 0) : NULL;
    MirrorState state = {jsonutil_get_integer(stored, "tried"),
                         json_is_true(json_object_get(stored, "failed")), ""};
    if (jsonutil_get_string(stored, "until") != NULL)
        g_strlcpy(state.until, jsonutil_get_string(stored, "until"), sizeof state.until);
    return state;
}

gboolean mirror_set_state(Catalog *mirror, const Repository *repository, const MirrorState *state,
                          GError **error)
{
    g_autofree char *name = mirror_collection(repository);
    g_autoptr(json_t) stored = json_pack("{sI sb ss}", "tried", (json_int_t)state->tried, "failed",
                                         state->failed, "until", state->until);
    g_autofree char *value = jsonutil_to_text(stored);
    db_run(catalog_db(mirror),
           "INSERT INTO settings VALUES (?1, ?2) ON CONFLICT (name) DO UPDATE SET value = ?2",
           db_text(name), db_text(value));
    return db_check(catalog_db(mirror), error);
}

/* Nobody has made anything here that could be lost. */
static void forget(Transaction *transaction, const char *id)
{
    g_autoptr(GPtrArray) removed =
        edit_withdraw(transaction, id) > 0 ? removed_list(transaction->catalog, id, NULL) : NULL;
    if (removed != NULL)
        purge_removed(transaction, removed);
}

gboolean mirror_put(Transaction *transaction, const Repository *repository, const char *identifier,
                    const Fields *fields, GError **error)
{
    g_autofree char *collection = mirror_collection(repository);
    g_autofree char *id = g_strdup_printf("%s-%.32s", collection, digest_text(identifier).hex);
    if (fields == NULL) {
        forget(transaction, id);
        return db_check(transaction->db, error);
    }
    g_autoptr(Item) item = item_new(KIND_OBJECT);
    g_ptr_array_add(item->ancestors, record_new(collection, KIND_COLLECTION));
    item->record->id = g_steal_pointer(&id);
    item->record->parent_id = g_steal_pointer(&collection);
    item->source = g_strdup(repository->address);
    item->replaces = TRUE;
    fields_fill(item->record->described, fields);
    fields_add(item->record->described, FIELD_OWNER_ID, identifier, NULL, NULL);
    g_autoptr(GArray) saved = item_writer_save(transaction, item, error);
    return saved != NULL;
}

gboolean mirror_prune(Catalog *mirror, const GPtrArray *registered, GError **error)
{
    g_autoptr(GHashTable) wanted = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < registered->len; i++)
        g_hash_table_add(wanted, mirror_collection(registered->pdata[i]));
    g_autoptr(Transaction) transaction = transaction_begin(mirror, error);
    if (transaction == NULL)
        return FALSE;
    g_autoptr(GPtrArray) present =
        db_get_texts(transaction->db, "SELECT id FROM records WHERE parent = '' AND withdrawn = 0");
    for (guint i = 0; i < present->len; i++) {
        if (g_hash_table_contains(wanted, present->pdata[i]))
            continue;
        forget(transaction, present->pdata[i]);
        db_run(transaction->db, "DELETE FROM settings WHERE name = ?1", db_text(present->pdata[i]));
    }
    return transaction_commit(transaction, error);
}

gint64 mirror_count(Catalog *mirror, const Repository *repository)
{
    g_autofree char *collection = mirror_collection(repository);
    return db_get_integer(catalog_db(mirror),
                          "SELECT count(*) FROM records WHERE parent = ?1 AND withdrawn = 0",
                          db_text(collection));
}
