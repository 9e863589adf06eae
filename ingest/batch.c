#include "ingest/batch.h"

#include "base/error.h"
#include "base/log.h"
#include "catalog/merge/item-writer.h"
#include "catalog/records/files.h"
#include "catalog/records/records.h"
#include "catalog/records/transaction.h"

/* Other writers wait while a batch is saved, so it stays small. */
#define MOST_RECORDS 400
#define MOST_PAGES 40
#define LONGEST_WAIT (G_TIME_SPAN_SECOND / 2)

typedef struct {
    char *source; /* A GRefString. */
    guint64 fingerprint;
} Seen;

struct Batch {
    Catalog *catalog;
    const ImportOptions *options;
    GPtrArray *drafts;
    guint records, pages;
    gint64 started;
    GHashTable *seen;     /* The items of this import so far, by id. */
    GHashTable *reported; /* The ids of their ancestors. */
    GHashTable *warned;   /* Many records may share a warning, which is shown once. */
    GPtrArray *orphans;   /* Stored for items that then failed. */
};

static void free_seen(gpointer data)
{
    g_ref_string_release(((Seen *)data)->source);
    g_free(data);
}

Batch *batch_new(Catalog *catalog, const ImportOptions *options)
{
    Batch *batch = g_new0(Batch, 1);
    batch->catalog = catalog;
    batch->options = options;
    batch->drafts = g_ptr_array_new_with_free_func((GDestroyNotify)draft_free);
    batch->seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_seen);
    batch->reported = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    batch->warned = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    batch->orphans = g_ptr_array_new_with_free_func(g_free);
    return batch;
}

void batch_free(Batch *batch)
{
    g_ptr_array_unref(batch->drafts);
    g_hash_table_unref(batch->seen);
    g_hash_table_unref(batch->reported);
    g_hash_table_unref(batch->warned);
    g_ptr_array_unref(batch->orphans);
    g_free(batch);
}

void batch_add(Batch *batch, Draft *draft)
{
    if (batch->drafts->len == 0)
        batch->started = g_get_monotonic_time();
    g_ptr_array_add(batch->drafts, draft);
    batch->records += 1 + draft->item->parts->len;
    batch->pages += draft->page_plans->len;
}

gboolean batch_is_due(const Batch *batch)
{
    return batch->drafts->len > 0 && batch->options->before_saving_all == NULL &&
           (batch->records >= MOST_RECORDS || batch->pages >= MOST_PAGES ||
            g_get_monotonic_time() - batch->started >= LONGEST_WAIT);
}

static guint64 fingerprint(const Draft *draft)
{
    const Item *item = draft->item;
    g_autoptr(json_t) fields = fields_to_json(item->record->described);
    g_autofree char *description = jsonutil_to_text(fields);
    g_autoptr(GString) all = g_string_new(description);
    for (guint i = 0; i < item->pages->len; i++) {
        const Page *page = item->pages->pdata[i];
        g_string_append(all, page->image != NULL ? page->image : "-");
        g_string_append(all, page->packed_text != NULL ? digest_bytes(page->packed_text).hex : "-");
    }
    /* Pages that were not built are known only by the sizes of their files. */
    for (guint i = 0; draft->is_only_planned && i < draft->page_plans->len; i++) {
        const PagePlan *plan = draft->page_plans->pdata[i];
        const SourceFile *text = plan->texts->len > 0 ? plan->texts->pdata[0] : NULL;
        g_string_append_printf(all, " %" G_GUINT64_FORMAT " %" G_GUINT64_FORMAT,
                               plan->image != NULL ? plan->image->size : 0,
                               text != NULL ? text->size : 0);
    }
    Sha256 digest = digest_text(all->str);
    digest.hex[16] = '\0';
    return g_ascii_strtoull(digest.hex, NULL, 16);
}

/* Within one import, an id can mean only one thing. Returns whether the item is a mere copy. */
static gboolean check_repeat(Batch *batch, Draft *draft)
{
    const Item *item = draft->item;
    const Seen *earlier = g_hash_table_lookup(batch->seen, item->record->id);
    if (earlier == NULL) {
        Seen *seen = g_new(Seen, 1);
        *seen = (Seen){g_ref_string_new_intern(item->source), fingerprint(draft)};
        g_hash_table_insert(batch->seen, g_strdup(item->record->id), seen);
        return FALSE;
    }
    if (earlier->fingerprint == fingerprint(draft))
        return TRUE;
    return error_set(&draft->error, RECTO_ERROR_INVALID,
                     "%s: its id \"%s\" is also that of a different work, in %s; give one of them "
                     "another identifier, or import it apart with --id",
                     item->source, item->record->id, earlier->source);
}

static void add_result(GArray *results, const Draft *draft, const Record *record,
                       ImportStatus status, guint pages)
{
    ImportResult result = {record, status, pages, draft, NULL};
    g_array_append_val(results, result);
}

static void add_failure(Batch *batch, const Draft *draft, GArray *results)
{
    add_result(results, draft, draft->item->record, IMPORT_FAILED, 0);
    for (guint i = 0; i < draft->page_plans->len; i++) {
        const PagePlan *plan = draft->page_plans->pdata[i];
        const Page *page = i < draft->item->pages->len ? draft->item->pages->pdata[i] : plan->page;
        if (page != NULL && page->image != NULL)
            g_ptr_array_add(batch->orphans, g_strdup(page->image));
        if (plan->kept_text != NULL)
            g_ptr_array_add(batch->orphans, g_strdup(plan->kept_text->key));
    }
    for (guint i = 0; i < draft->item->files->len; i++)
        g_ptr_array_add(batch->orphans,
                        g_strdup(((StoredFile *)draft->item->files->pdata[i])->key));
}

static void add_saved(Batch *batch, const Draft *draft, const GArray *saved, GArray *results)
{
    static const ImportStatus statuses[] = {[SAVE_CREATED] = IMPORT_CREATED,
                                            [SAVE_UPDATED] = IMPORT_UPDATED,
                                            [SAVE_UNCHANGED] = IMPORT_UNCHANGED};
    for (guint i = 0; i < saved->len; i++) {
        const Saved *each = &g_array_index(saved, Saved, i);
        gboolean is_ancestor = i < draft->item->ancestors->len;
        if (!is_ancestor || g_hash_table_add(batch->reported, g_strdup(each->record->id)))
            add_result(results, draft, each->record, statuses[each->status], each->pages);
    }
}

static void dry_run_record(const Batch *batch, const Record *record, guint pages, GArray *saved)
{
    g_autoptr(Record) known =
        batch->catalog != NULL ? records_load(batch->catalog, record->id, NULL) : NULL;
    Saved guess = {record, known != NULL ? SAVE_UNCHANGED : SAVE_CREATED, pages};
    g_array_append_val(saved, guess);
}

static guint count_page_plans_of(const Draft *draft, const Record *part)
{
    guint count = 0;
    for (guint i = 0; i < draft->page_plans->len; i++) {
        const GPtrArray *areas = ((PagePlan *)draft->page_plans->pdata[i])->areas;
        gboolean is_there = FALSE;
        for (guint j = 0; j < areas->len; j++)
            is_there |= ((Area *)areas->pdata[j])->part == part;
        count += is_there;
    }
    return count;
}

static GArray *dry_run_item(const Batch *batch, const Draft *draft)
{
    const Item *item = draft->item;
    GArray *saved = g_array_new(FALSE, FALSE, sizeof(Saved));
    for (guint i = 0; i < item->ancestors->len; i++)
        dry_run_record(batch, item->ancestors->pdata[i], 0, saved);
    dry_run_record(batch, item->record, draft->page_plans->len, saved);
    for (guint i = 0; i < item->parts->len; i++)
        dry_run_record(batch, item->parts->pdata[i],
                       count_page_plans_of(draft, item->parts->pdata[i]), saved);
    return saved;
}

/* In a dry run, a parent that this import would create is not there, so an empty one stands in. */
static void stand_in_for_parent(Batch *batch, Item *item)
{
    const char *parent = item->record->parent_id;
    if (parent != NULL && item->ancestors->len == 0 && g_hash_table_contains(batch->seen, parent)) {
        g_ptr_array_add(item->ancestors, record_new(parent, KIND_COLLECTION));
        g_hash_table_add(batch->reported, g_strdup(parent));
        item->is_parent_given = TRUE;
    }
}

static GArray *save_item(Batch *batch, Transaction *transaction, Draft *draft)
{
    if (draft->is_only_planned)
        return dry_run_item(batch, draft);
    if (batch->options->is_dry_run)
        stand_in_for_parent(batch, draft->item);
    return item_writer_save(transaction, draft->item, &draft->error);
}

/* @transaction is NULL if no draft of the batch has been built. */
static gboolean save_draft(Batch *batch, Transaction *transaction, Draft *draft, GArray *results,
                           GError **error)
{
    if (draft->error == NULL && check_repeat(batch, draft)) {
        add_result(results, draft, draft->item->record, IMPORT_UNCHANGED, draft->page_plans->len);
        return TRUE;
    }
    if (draft->error == NULL) {
        g_autoptr(GArray) saved = save_item(batch, transaction, draft);
        if (saved != NULL) {
            add_saved(batch, draft, saved, results);
            return TRUE;
        }
        if (!error_is(draft->error, RECTO_ERROR_INVALID)) {
            g_propagate_error(error, g_steal_pointer(&draft->error));
            return FALSE;
        }
        g_hash_table_remove(batch->seen, draft->item->record->id);
        g_prefix_error(&draft->error, "%s: ", draft->item->source);
    }
    add_failure(batch, draft, results);
    return TRUE;
}

static gboolean has_built_draft(const Batch *batch)
{
    for (guint i = 0; i < batch->drafts->len; i++) {
        if (!((Draft *)batch->drafts->pdata[i])->is_only_planned)
            return TRUE;
    }
    return FALSE;
}

/* A dry run makes the same changes, so that it can tell them, and rolls them back. */
static gboolean save_all(Batch *batch, GArray *results, GError **error)
{
    g_autoptr(Transaction) transaction = NULL;
    if (has_built_draft(batch) && (transaction = transaction_begin(batch->catalog, error)) == NULL)
        return FALSE;
    const ImportOptions *options = batch->options;
    gboolean is_all_or_none = options->before_saving_all != NULL;
    if (is_all_or_none &&
        !options->before_saving_all(transaction, batch->drafts, options->data, error))
        return FALSE;
    for (guint i = 0; i < batch->drafts->len; i++) {
        Draft *draft = batch->drafts->pdata[i];
        if (!save_draft(batch, transaction, draft, results, error))
            return FALSE;
        if (is_all_or_none && draft->error != NULL) {
            g_propagate_error(error, g_error_copy(draft->error));
            return FALSE;
        }
    }
    if (is_all_or_none &&
        !options->after_saving_all(transaction, batch->drafts, options->data, error))
        return FALSE;
    return options->is_dry_run || transaction_commit(transaction, error);
}

/* What merging would have done to an item that failed is of no interest, unless that is why. */
static GPtrArray *list_warnings(const ImportResult *result)
{
    const Draft *draft = result->draft;
    const Item *item = draft->item;
    GPtrArray *all = g_ptr_array_new_with_free_func(g_free);
    if (result->record != item->record)
        return all;
    g_autoptr(GHashTable) listed = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < draft->warnings->len; i++) {
        if (g_hash_table_add(listed, draft->warnings->pdata[i]))
            g_ptr_array_add(all, g_strdup(draft->warnings->pdata[i]));
    }
    gboolean tells_of_merging = result->status != IMPORT_FAILED || item->is_strict;
    for (guint i = 0; i < item->warnings->len && tells_of_merging; i++)
        g_ptr_array_add(all, g_strconcat(item->record->id, ": ", item->warnings->pdata[i], NULL));
    return all;
}

static void report(Batch *batch, ImportResult *result)
{
    g_autoptr(GPtrArray) warnings = list_warnings(result);
    for (guint i = 0; i < warnings->len; i++) {
        if (g_hash_table_add(batch->warned, g_strdup(warnings->pdata[i])))
            log_warning("%s", (char *)warnings->pdata[i]);
    }
    result->warnings = warnings;
    batch->options->on_result(result, batch->options->data);
}

gboolean batch_commit(Batch *batch, GError **error)
{
    g_autoptr(GArray) results = g_array_new(FALSE, FALSE, sizeof(ImportResult));
    g_autoptr(GError) failure = NULL;
    if (batch->drafts->len > 0 && !save_all(batch, results, &failure)) {
        g_array_set_size(results, 0);
        for (guint i = 0; i < batch->drafts->len; i++) {
            draft_fail(batch->drafts->pdata[i], g_error_copy(failure));
            add_failure(batch, batch->drafts->pdata[i], results);
        }
    }
    for (guint i = 0; i < results->len; i++)
        report(batch, &g_array_index(results, ImportResult, i));
    g_ptr_array_set_size(batch->drafts, 0);
    batch->records = 0;
    batch->pages = 0;

    if (failure == NULL)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&failure));
    return FALSE;
}

gboolean batch_finish(Batch *batch, GError **error)
{
    if (batch->options->is_dry_run)
        return TRUE;
    if (batch->orphans->len == 0)
        return files_collect_garbage(batch->catalog, error);

    /* They stay until a later garbage collection, so that a mended item need not be converted
     * again. */
    g_autoptr(Transaction) transaction = transaction_begin(batch->catalog, error);
    for (guint i = 0; transaction != NULL && i < batch->orphans->len; i++)
        files_note_orphan(transaction, batch->orphans->pdata[i]);
    return transaction != NULL && transaction_commit(transaction, error);
}
