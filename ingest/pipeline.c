#include "ingest/pipeline.h"

#include "base/error.h"
#include "base/file.h"
#include "base/log.h"
#include "ingest/areas.h"
#include "ingest/doubt/shape.h"

#define TASKS_A_CORE 16
#define UNKNOWN_WIDTH 1000
#define UNKNOWN_HEIGHT 1414

typedef struct {
    Draft *draft;
    guint tasks;
    guint tasks_left;
    gboolean is_skipped; /* It has failed, or is not to be built. */
    GError *attachment_error;
} Job;

/* A page plan of a job or, with the index past the last, its attachments. */
typedef struct {
    Job *job;
    guint index;
    guint64 bytes;
} Task;

struct Pipeline {
    PageBuilderTools tools;
    GThreadPool *pool;
    GQueue jobs;
    guint tasks; /* Of those jobs, done or not. */

    GMutex lock; /* Over the rest, and each job's tasks_left. */
    GCond job_done;
    PipelineProgress progress;
};

static StoredFile *keep(const Attachment *attachment, Store *store, GError **error)
{
    if (attachment->bytes == NULL &&
        g_str_equal(attachment->representation, REPRESENTATION_PRESENTATION))
        return stored_file_keep_path(store, attachment->representation, attachment->path,
                                     attachment->media_type, error);
    g_autoptr(SourceFile) file =
        attachment->bytes == NULL ? source_file_new(attachment->path) : NULL;
    g_autoptr(GBytes) bytes =
        file != NULL ? source_file_read(file, error) : g_bytes_ref(attachment->bytes);
    if (bytes == NULL)
        return NULL;
    g_autofree char *name = file_name_uncompressed(attachment->path);
    return stored_file_keep_bytes(store, attachment->representation, name, attachment->media_type,
                                  bytes, error);
}

static gboolean keep_attachments(Draft *draft, Store *store, GError **error)
{
    for (guint i = 0; i < draft->attachments->len; i++) {
        StoredFile *file = keep(draft->attachments->pdata[i], store, error);
        if (file == NULL)
            return FALSE;
        g_ptr_array_add(draft->item->files, file);
    }
    return TRUE;
}

static gboolean do_task(const Task *task, const PageBuilderTools *tools)
{
    Draft *draft = task->job->draft;
    if (task->index == draft->page_plans->len)
        return keep_attachments(draft, page_builder_store_to_write(tools),
                                &task->job->attachment_error);
    PagePlan *plan = draft->page_plans->pdata[task->index];
    g_auto(LogCapture) capture = log_capture(plan->warnings);
    return page_builder_build(plan, (int)task->index + 1, tools, &plan->error);
}

static void run_task(gpointer data, gpointer user_data)
{
    g_autofree Task *task = data;
    Pipeline *pipeline = user_data;
    Job *job = task->job;
    if (!g_atomic_int_get(&job->is_skipped) && !do_task(task, &pipeline->tools))
        g_atomic_int_set(&job->is_skipped, TRUE);

    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&pipeline->lock);
    pipeline->progress.pages_done += task->index < job->draft->page_plans->len;
    pipeline->progress.bytes_done += task->bytes;
    if (--job->tasks_left == 0)
        g_cond_signal(&pipeline->job_done);
}

Pipeline *pipeline_new(const PageBuilderTools *tools)
{
    Pipeline *pipeline = g_new0(Pipeline, 1);
    pipeline->tools = *tools;
    g_mutex_init(&pipeline->lock);
    g_cond_init(&pipeline->job_done);
    pipeline->pool = g_thread_pool_new(run_task, pipeline, (int)g_get_num_processors(), TRUE, NULL);
    return pipeline;
}

void pipeline_free(Pipeline *pipeline)
{
    g_assert(pipeline_is_empty(pipeline));
    g_thread_pool_free(pipeline->pool, FALSE, TRUE);
    g_mutex_clear(&pipeline->lock);
    g_cond_clear(&pipeline->job_done);
    g_free(pipeline);
}

/* The source bytes that a page plan stands for; pages of one file share that file's. */
static guint64 weigh(const GPtrArray *page_plans, guint index, GHashTable *sharers)
{
    const PagePlan *plan = page_plans->pdata[index];
    guint64 bytes = plan->texts->len > 0 ? ((SourceFile *)plan->texts->pdata[0])->size : 0;
    if (plan->image != NULL)
        bytes += plan->image->size / GPOINTER_TO_UINT(g_hash_table_lookup(sharers, plan->image));
    return bytes;
}

static GHashTable *count_sharers(const GPtrArray *page_plans)
{
    GHashTable *sharers = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < page_plans->len; i++) {
        SourceFile *image = ((PagePlan *)page_plans->pdata[i])->image;
        guint count = GPOINTER_TO_UINT(g_hash_table_lookup(sharers, image));
        g_hash_table_insert(sharers, image, GUINT_TO_POINTER(count + 1));
    }
    return sharers;
}

void pipeline_push(Pipeline *pipeline, Draft *draft)
{
    Job *job = g_new0(Job, 1);
    job->draft = draft;
    job->is_skipped = draft->error != NULL || draft->is_only_planned;
    job->tasks = job->tasks_left = draft->page_plans->len + 1;
    pipeline->tasks += job->tasks;
    g_queue_push_tail(&pipeline->jobs, job);

    g_autoptr(GHashTable) sharers = count_sharers(draft->page_plans);
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&pipeline->lock);
    for (guint i = 0; i < job->tasks; i++) {
        Task *task = g_new(Task, 1);
        *task =
            (Task){job, i, i < draft->page_plans->len ? weigh(draft->page_plans, i, sharers) : 0};
        pipeline->progress.bytes_pushed += task->bytes;
        g_thread_pool_push(pipeline->pool, task, NULL);
    }
}

/* A page of unknown size takes that of the nearest before it, or else the first that is known. */
static void fill_sizes(const GPtrArray *page_plans)
{
    const Page *model = NULL;
    for (guint i = page_plans->len; i-- > 0;) {
        const Page *page = ((PagePlan *)page_plans->pdata[i])->page;
        model = page->width > 0 ? page : model;
    }
    for (guint i = 0; i < page_plans->len; i++) {
        Page *page = ((PagePlan *)page_plans->pdata[i])->page;
        if (page->width == 0) {
            page->width = model != NULL ? model->width : UNKNOWN_WIDTH;
            page->height = model != NULL ? model->height : UNKNOWN_HEIGHT;
        }
        model = page;
    }
}

static gboolean has_only_unreadable_text(const Draft *draft)
{
    for (guint i = 0; i < draft->page_plans->len; i++) {
        const PagePlan *plan = draft->page_plans->pdata[i];
        if (plan->image != NULL || plan->page->text_origin != TEXT_UNREADABLE)
            return FALSE;
    }
    return draft->page_plans->len > 0;
}

static void assemble(Job *job)
{
    Draft *draft = job->draft;
    for (guint i = 0; i < draft->page_plans->len; i++) {
        PagePlan *plan = draft->page_plans->pdata[i];
        draft_add_warnings(draft, plan->warnings);
        if (plan->error != NULL)
            draft_fail(draft, g_steal_pointer(&plan->error));
    }
    if (job->attachment_error != NULL)
        draft_fail(draft, job->attachment_error);
    if (draft->error != NULL || draft->is_only_planned)
        return;

    if (has_only_unreadable_text(draft)) {
        const PagePlan *first = draft->page_plans->pdata[0];
        error_set(&draft->error, RECTO_ERROR_INVALID, "%s, and the item has nothing else",
                  (char *)first->warnings->pdata[first->warnings->len - 1]);
        return;
    }

    shape_warn(draft);
    fill_sizes(draft->page_plans);
    areas_gather(draft);
    for (guint i = 0; i < draft->page_plans->len; i++) {
        PagePlan *plan = draft->page_plans->pdata[i];
        g_ptr_array_add(draft->item->pages, g_steal_pointer(&plan->page));
        if (plan->kept_text != NULL)
            g_ptr_array_add(draft->item->files, g_steal_pointer(&plan->kept_text));
    }
}

static gboolean wait_for(Pipeline *pipeline, const Job *job, gint64 microseconds)
{
    gint64 deadline = g_get_monotonic_time() + microseconds;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&pipeline->lock);
    while (job->tasks_left > 0 && microseconds > 0) {
        if (!g_cond_wait_until(&pipeline->job_done, &pipeline->lock, deadline))
            break;
    }
    return job->tasks_left == 0;
}

Draft *pipeline_pop(Pipeline *pipeline, gint64 microseconds)
{
    if (pipeline_is_empty(pipeline) ||
        !wait_for(pipeline, g_queue_peek_head(&pipeline->jobs), microseconds))
        return NULL;
    g_autofree Job *job = g_queue_pop_head(&pipeline->jobs);
    pipeline->tasks -= job->tasks;
    assemble(job);
    return job->draft;
}

gboolean pipeline_is_empty(const Pipeline *pipeline)
{
    return pipeline->jobs.length == 0;
}

gboolean pipeline_is_full(const Pipeline *pipeline)
{
    /* Two at least, so that the cores have work while the last page of one is finishing. */
    return pipeline->jobs.length >= 2 && pipeline->tasks >= TASKS_A_CORE * g_get_num_processors();
}

PipelineProgress pipeline_progress(Pipeline *pipeline)
{
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&pipeline->lock);
    return pipeline->progress;
}
