#include "ingest/import.h"

#include "base/error.h"
#include "base/file.h"
#include "base/log.h"
#include "catalog/records/records.h"
#include "ingest/batch.h"
#include "ingest/doubt/guesses.h"
#include "ingest/fetch/page-downloads.h"
#include "ingest/group/walk-url.h"
#include "ingest/missing-files.h"
#include "ingest/pipeline.h"
#include "ingest/placement.h"
#include "ingest/plan/naming.h"

#define TICK (200 * G_TIME_SPAN_MILLISECOND)

typedef struct {
    const ImportOptions *options;
    Store *store;
    GPtrArray *unpacked;    /* Folders that the held draft may still need. */
    GHashTable *new_titles; /* For guesses_warn(). */
    Downloads *downloads;   /* NULL if nothing is to be fetched. */
    gboolean has_failed_item;
    Placement placement;
    Pipeline *pipeline;
    Batch *batch;
    guint drafts_seen;
    Draft *first; /* Held back until it is known whether --id names it alone. */
    guint64 bytes_in_all, bytes_passed;
    gint64 last_progress;
    GError *failure;
} Import;

const char *import_status_name(ImportStatus status)
{
    static const char *const names[] = {"created", "updated", "unchanged", "failed"};
    return names[status];
}

/* Of the files not yet reached, the same share is expected to be used as of those passed. */
static void show_progress(Import *import)
{
    const ImportOptions *options = import->options;
    if (options->on_progress == NULL || g_get_monotonic_time() - import->last_progress < TICK)
        return;
    import->last_progress = g_get_monotonic_time();

    PipelineProgress so_far = pipeline_progress(import->pipeline);
    double passed = (double)MAX(import->bytes_passed, so_far.bytes_pushed);
    double expected = (double)so_far.bytes_pushed * MAX((double)import->bytes_in_all / passed, 1);
    ImportProgress progress = {so_far.pages_done,
                               so_far.bytes_done > 0 ? (double)so_far.bytes_done / expected : 0};
    options->on_progress(&progress, options->data);
}

static void commit(Import *import)
{
    batch_commit(import->batch, import->failure == NULL ? &import->failure : NULL);
}

static void apply_strictness(Draft *draft)
{
    if (draft->item->is_strict && draft->warnings->len > 0 && draft->error == NULL)
        error_set(&draft->error, RECTO_ERROR_INVALID, "%s: " ITEM_STRICT_REFUSAL,
                  draft->item->source);
}

static void collect(Import *import, gint64 wait)
{
    for (Draft *done = NULL; (done = pipeline_pop(import->pipeline, wait)) != NULL; wait = 0) {
        apply_strictness(done);
        if (import->options->on_draft != NULL && done->error == NULL)
            import->options->on_draft(done, import->options->data);
        if (import->downloads != NULL && !import->options->is_dry_run)
            page_downloads_release(import->downloads, done);
        import->has_failed_item |= done->error != NULL;
        batch_add(import->batch, done);
        if (batch_is_due(import->batch))
            commit(import);
    }
    if (batch_is_due(import->batch))
        commit(import);
    show_progress(import);
}

static gboolean is_stored(const Import *import, const Draft *draft)
{
    Catalog *catalog = import->placement.catalog;
    g_autofree char *source =
        catalog != NULL ? records_find_source(catalog, draft->item->record->id) : NULL;
    return source != NULL;
}

static gboolean has_issue(const char *id, gpointer data)
{
    return placement_has_issue(&((const Import *)data)->placement, id);
}

static void start(Import *import, Draft *draft, gboolean is_alone)
{
    placement_apply(&import->placement, draft, is_alone);
    guesses_warn(import->placement.catalog, draft, import->new_titles);
    if (import->downloads != NULL && !import->options->is_dry_run)
        page_downloads_fetch(import->downloads, draft);
    missing_files_resolve(import->placement.catalog, draft, import->options);
    draft->is_only_planned =
        import->options->is_dry_run && (!is_stored(import, draft) || draft_has_urls(draft));
    /* Now too, so that nothing is converted in vain. */
    apply_strictness(draft);
    pipeline_push(import->pipeline, draft);
    collect(import, 0);
    while (pipeline_is_full(import->pipeline))
        collect(import, TICK);
}

/* Waits for everything started so far. */
static void drain(Import *import)
{
    while (!pipeline_is_empty(import->pipeline))
        collect(import, TICK);
    if (import->options->before_saving_all == NULL)
        commit(import);
}

static void take_draft(Draft *draft, gpointer data)
{
    Import *import = data;
    if (import->failure != NULL) {
        draft_free(draft);
    } else if (import->drafts_seen++ == 0 && import->options->id != NULL) {
        import->first = draft;
    } else {
        if (import->first != NULL)
            start(import, g_steal_pointer(&import->first), FALSE);
        start(import, draft, FALSE);
    }
}

static void note_passed(const char *path, guint64 size, gboolean is_used, gpointer data)
{
    Import *import = data;
    import->bytes_passed += size;
    if (!is_used)
        import->options->on_unused(path, import->options->data);
}

static char *borrow_folder(gpointer data, GError **error)
{
    Import *import = data;
    g_autofree char *path = import->options->is_dry_run ? g_dir_make_tmp("recto-XXXXXX", error)
                                                        : store_scratch_path(import->store);
    return path != NULL && file_make_folder(path, error) ? file_real_path(path) : NULL;
}

static void remove_unpacked(gpointer path)
{
    file_remove_tree(path);
    log_forget_alias(path);
    g_free(path);
}

/* One archive at a time is on the disk, however many there are. */
static void return_folder(const char *path, gpointer data)
{
    Import *import = data;
    g_ptr_array_add(import->unpacked, g_strdup(path));
    if (import->first != NULL)
        return;
    drain(import);
    g_ptr_array_set_size(import->unpacked, 0);
}

static void walk_one(Import *import, const Walker *walker, const char *path)
{
    guint seen_before = import->drafts_seen;
    Walker own = *walker;
    if (walk_is_url(path)) {
        walk_url(&own, path);
    } else {
        own.downloads = import->options->downloads ? walker->downloads : NULL;
        walk_path(&own, path);
    }
    if (import->drafts_seen > seen_before)
        return;

    GError *error = NULL;
    error_set(&error, RECTO_ERROR_INVALID,
              "%s: nothing to import; `recto formats` lists what recto looks for", path);
    take_draft(naming_make_failure(path, error), import);
}

static void walk_all(Import *import, Workers *workers, const char *const *paths)
{
    const ImportOptions *options = import->options;
    g_autofree char *data_folder =
        import->store != NULL ? file_real_path(store_folder(import->store)) : NULL;
    Walker walker = {.sink = {take_draft, import, has_issue},
                     .workers = workers,
                     .downloads = import->downloads,
                     .data_folder = data_folder,
                     .known_as = options->known_as,
                     .keeps_unread_files = options->is_deposit,
                     .passed = note_passed,
                     .scratch = {borrow_folder, return_folder, import}};
    for (const char *const *path = paths; *path != NULL && options->on_progress != NULL; path++)
        import->bytes_in_all += walk_measure(*path);
    for (const char *const *path = paths; *path != NULL && import->failure == NULL; path++)
        walk_one(import, &walker, *path);
    if (import->first != NULL)
        start(import, import->first, TRUE);
    drain(import);
    commit(import);
}

static gboolean begin_downloads(Import *import, Workers *workers, const char *const *paths,
                                GError **error)
{
    const ImportOptions *options = import->options;
    gboolean downloads = options->downloads;
    for (const char *const *path = paths; *path != NULL; path++)
        downloads |= walk_is_url(*path);
    if (!downloads)
        return TRUE;
    import->downloads =
        downloads_new(options->is_dry_run ? NULL : import->store, workers, paths, error);
    return import->downloads != NULL;
}

gboolean import_paths(Catalog *catalog, const char *const *paths, const ImportOptions *options,
                      GError **error)
{
    Store *store = catalog != NULL ? catalog_store(catalog) : NULL;
    g_autoptr(Workers) workers = workers_new();
    g_autoptr(Pipeline) pipeline =
        pipeline_new(&(PageBuilderTools){.store = store,
                                         .workers = workers,
                                         .is_dry_run = options->is_dry_run,
                                         .needs_all_text = options->is_deposit,
                                         .ocr_languages = options->ocr_languages});
    g_autoptr(Batch) batch = batch_new(catalog, options);
    g_autoptr(GPtrArray) unpacked = g_ptr_array_new_with_free_func(remove_unpacked);
    g_autoptr(GHashTable) new_titles = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Import import = {.options = options,
                     .placement = {catalog, options, NULL},
                     .store = store,
                     .unpacked = unpacked,
                     .new_titles = new_titles,
                     .pipeline = pipeline,
                     .batch = batch};
    if ((!options->is_dry_run && !store_begin_adding(store, error)) ||
        !begin_downloads(&import, workers, paths, error))
        return FALSE;
    if (options->parent != NULL && catalog != NULL)
        import.placement.parent = records_load_as_stored(catalog, options->parent);

    walk_all(&import, workers, paths);
    g_clear_pointer(&import.placement.parent, record_unref);
    if (import.downloads != NULL)
        downloads_free(import.downloads, !import.has_failed_item);

    if (import.failure == NULL)
        return batch_finish(batch, error);
    batch_finish(batch, NULL);
    g_propagate_error(error, import.failure);
    return FALSE;
}
