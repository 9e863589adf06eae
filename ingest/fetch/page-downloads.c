#include "ingest/fetch/page-downloads.h"

#include "base/limits.h"
#include "base/log.h"
#include "ingest/fetch/image-info.h"

typedef struct {
    Downloads *downloads;
    Draft *draft;
    guint pages_done; /* Atomic. */

    GMutex lock; /* Over the next. */
    GCond has_ended;
    GHashTable *busy; /* The addresses that are being fetched; two pages may name one file. */
} Job;

static void add_once(GPtrArray *urls, const char *url)
{
    if (url != NULL && !g_ptr_array_find_with_equal_func(urls, url, g_str_equal, NULL))
        g_ptr_array_add(urls, g_strdup(url));
}

void page_downloads_add_image(PagePlan *plan, const char *url)
{
    g_autofree char *info = image_info_find(url);
    add_once(plan->image_urls, info);
    add_once(plan->image_urls, url);
}

void page_downloads_add_text(PagePlan *plan, const char *url, const char *media_type)
{
    gboolean is_plain = g_str_has_suffix(url, ".txt") || g_strcmp0(media_type, "text/plain") == 0;
    if (is_plain)
        add_once(plan->text_urls, url);
    else if (!g_ptr_array_find_with_equal_func(plan->text_urls, url, g_str_equal, NULL))
        g_ptr_array_insert(plan->text_urls, (int)plan->boxed_text_urls++, g_strdup(url));
}

/* A picture; or, if @text_of is not NULL, the text of that page. */
static SourceFile *get(Job *job, char *url, const PagePlan *text_of, GError **error)
{
    g_mutex_lock(&job->lock);
    while (g_hash_table_contains(job->busy, url))
        g_cond_wait(&job->has_ended, &job->lock);
    g_hash_table_add(job->busy, url);
    g_mutex_unlock(&job->lock);

    Link link = {url, job->draft->is_from_public};
    SourceFile *file = text_of == NULL
                           ? downloads_get_picture(job->downloads, &link, error)
                           : downloads_get_text(job->downloads, &link, text_of->name, error);

    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&job->lock);
    g_hash_table_remove(job->busy, url);
    g_cond_broadcast(&job->has_ended);
    return file;
}

/* Leaves the first failure in the plan's error, if no place gives the image. */
static void fetch_image(Job *job, PagePlan *plan)
{
    const GPtrArray *urls = plan->image_urls;
    guint tried = 0;
    for (; tried < urls->len && plan->image == NULL; tried++)
        plan->image = get(job, urls->pdata[tried], NULL, tried == 0 ? &plan->error : NULL);
    if (plan->image == NULL || plan->error == NULL)
        return;
    log_warning("%s could not be fetched (%s), so %s is used, which may be smaller",
                (char *)urls->pdata[0], plan->error->message, (char *)urls->pdata[tried - 1]);
    g_clear_error(&plan->error);
}

static void fetch_text(Job *job, PagePlan *plan)
{
    const GPtrArray *urls = plan->text_urls;
    g_autofree char *cause = NULL;
    for (guint i = 0; i < urls->len; i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(SourceFile) file = get(job, urls->pdata[i], plan, &error);
        if (file != NULL && source_file_take_as_ocr(file)) {
            g_ptr_array_add(plan->texts, g_steal_pointer(&file));
            return;
        }
        if (cause == NULL)
            cause = g_strdup(error != NULL ? error->message : "it is no OCR that recto reads");
    }
    if (cause != NULL)
        log_warning("%s could not be fetched (%s), so its page gets no text from it",
                    (char *)urls->pdata[0], cause);
    plan->has_lost_text = cause != NULL;
}

static void fetch_page(gpointer data, gpointer user_data)
{
    PagePlan *plan = data;
    Job *job = user_data;
    g_auto(LogCapture) capture = log_capture(plan->warnings);
    fetch_image(job, plan);
    fetch_text(job, plan);

    g_autofree char *size = g_format_size(downloads_count_bytes(job->downloads));
    g_autofree char *status = g_strdup_printf("Fetching: page %u of %u; %s so far",
                                              g_atomic_int_add(&job->pages_done, 1) + 1,
                                              job->draft->page_plans->len, size);
    log_status(status);
}

void page_downloads_fetch(Downloads *downloads, Draft *draft)
{
    if (draft->error != NULL || !draft_has_urls(draft))
        return;
    g_autoptr(GHashTable) busy = g_hash_table_new(g_str_hash, g_str_equal);
    Job job = {.downloads = downloads, .draft = draft, .busy = busy};
    g_mutex_init(&job.lock);
    g_cond_init(&job.has_ended);
    GThreadPool *pool = g_thread_pool_new(fetch_page, &job, LIMIT_HOST_CONNECTIONS, TRUE, NULL);
    for (guint i = 0; i < draft->page_plans->len; i++)
        g_thread_pool_push(pool, draft->page_plans->pdata[i], NULL);
    g_thread_pool_free(pool, FALSE, TRUE);
    g_cond_clear(&job.has_ended);
    g_mutex_clear(&job.lock);

    for (guint i = 0; i < draft->page_plans->len; i++) {
        PagePlan *plan = draft->page_plans->pdata[i];
        if (plan->error == NULL)
            continue;
        char *where = g_strdup_printf("%s: the page image %s", draft->item->source,
                                      (char *)plan->image_urls->pdata[0]);
        MissingFile *missing = missing_file_new(g_strdup(plan->name), where);
        missing->cause = g_strdup(plan->error->message);
        g_ptr_array_add(draft->missing_images, missing);
        g_clear_error(&plan->error);
    }
}

void page_downloads_release(Downloads *downloads, const Draft *draft)
{
    for (guint i = 0; i < draft->page_plans->len && draft->error == NULL; i++) {
        const PagePlan *plan = draft->page_plans->pdata[i];
        if (plan->image != NULL)
            downloads_release(downloads, plan->image);
    }
}
