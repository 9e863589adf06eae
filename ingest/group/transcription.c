#include "ingest/group/transcription.h"

#include "base/log.h"
#include "base/utf8.h"
#include "catalog/records/page-name.h"
#include "ingest/fetch/page-downloads.h"

/* Returns whether it is there, or is to be fetched. */
static gboolean add_scan(const Locator *locator, const char *link, PagePlan *plan)
{
    g_autoptr(SourceFile) file = locate_exactly(locator, link);
    plan->image = file != NULL && file->type == SOURCE_IMAGE
                      ? g_steal_pointer(&file)
                      : locate_by_stem(locator, link, NULL, SOURCE_IMAGE);
    g_autofree char *url = plan->image == NULL ? locate_url(locator, link) : NULL;
    if (url != NULL)
        page_downloads_add_image(plan, url);
    return plan->image != NULL || url != NULL;
}

static int compare_stems(gconstpointer a, gconstpointer b)
{
    return utf8_compare_naturally((*(SourceFile *const *)a)->stem, (*(SourceFile *const *)b)->stem);
}

/* Returns how many pages got one. */
static guint take_scans_in_order(const Locator *locator, gboolean is_only_work, Draft *draft)
{
    g_autofree char *own_stem = page_name_of_file(locator->file);
    g_autoptr(GPtrArray) scans = source_file_array();
    const GPtrArray *files =
        is_only_work ? locator->folder->files : folder_find_stem(locator->folder, own_stem);
    for (guint i = 0; i < files->len; i++) {
        if (((SourceFile *)files->pdata[i])->type == SOURCE_IMAGE)
            g_ptr_array_add(scans, source_file_ref(files->pdata[i]));
    }
    if (scans->len != draft->page_plans->len)
        return 0;
    g_ptr_array_sort(scans, compare_stems);
    for (guint i = 0; i < scans->len; i++)
        ((PagePlan *)draft->page_plans->pdata[i])->image = source_file_ref(scans->pdata[i]);
    if (scans->len > 1)
        log_warning("%s: names none of the scans beside it, so they are paired with its pages in "
                    "their order",
                    locator->file);
    return scans->len;
}

static void name_page(const Locator *locator, PagePlan *plan, guint number)
{
    g_autofree char *stem = page_name_of_file(locator->file);
    plan->name =
        plan->image != NULL ? g_strdup(plan->image->stem) : g_strdup_printf("%s#%u", stem, number);
    if (plan->image != NULL)
        delivery_claim(locator->delivery, plan->image->path, CLAIM_USED);
}

static GPtrArray *read_pages(const char *path, GError **error)
{
    g_autoptr(SourceFile) file = source_file_new(path);
    g_autoptr(GBytes) bytes = source_file_read(file, error);
    return bytes != NULL ? ocr_file_read(bytes, OCR_FORMAT_TEI, path, error) : NULL;
}

static gboolean is_only_a_header(const GPtrArray *pages)
{
    const OcrPage *first = pages->pdata[0];
    return pages->len == 1 && first->text->lines->len == 0 && first->image_name == NULL;
}

void transcription_add_pages(const Locator *locator, gboolean is_only_work, Draft *draft)
{
    g_auto(LogCapture) capture = log_capture(draft->warnings);
    g_autoptr(GPtrArray) pages = read_pages(locator->file, &draft->error);
    if (pages == NULL || is_only_a_header(pages))
        return;
    guint scans = 0;
    for (guint i = 0; i < pages->len; i++) {
        PagePlan *plan = draft_add_page_plan(draft);
        plan->ocr = g_steal_pointer(&pages->pdata[i]);
        plan->label = g_strdup(plan->ocr->label);
        scans += plan->ocr->image_name != NULL && add_scan(locator, plan->ocr->image_name, plan);
    }
    g_ptr_array_set_free_func(pages, NULL);
    if (scans == 0)
        scans = take_scans_in_order(locator, is_only_work, draft);

    for (guint i = 0; i < draft->page_plans->len; i++) {
        PagePlan *plan = draft->page_plans->pdata[i];
        name_page(locator, plan, i + 1);
        if (scans == 0 || plan->image != NULL || plan->image_urls->len > 0 ||
            plan->ocr->image_name == NULL)
            continue;
        char *where =
            g_strdup_printf("%s: the page image %s", locator->file, plan->ocr->image_name);
        g_ptr_array_add(draft->missing_images, missing_file_new(g_strdup(plan->name), where));
    }
    draft->is_text_only = scans == 0;
    draft->item->lists_pages = TRUE;
    draft->item->record->kind = KIND_BOOK;
}
