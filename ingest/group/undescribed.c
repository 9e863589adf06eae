#include "ingest/group/undescribed.h"

#include "ingest/group/content.h"
#include "ingest/group/days.h"
#include "ingest/group/numbering.h"
#include "ingest/group/photographs.h"
#include "ingest/pdf/pdf.h"
#include "ingest/plan/naming.h"

/* The files, of SourceFile, that may make one work. They are borrowed. */
typedef struct {
    const Planner *planner;
    const Folder *folder;
    GPtrArray *images, *pdfs, *texts;
} Pool;

/* NULL if @files make no page. @dated_by is the file whose name gives its day. That and
 * @fields may be NULL. */
static Draft *make_draft(const Planner *planner, const GPtrArray *files, const char *source,
                         const SourceFile *dated_by, const Fields *fields)
{
    g_autofree char *public_path = delivery_public_path(planner->delivery, source);
    g_autofree char *dated_path =
        delivery_public_path(planner->delivery, dated_by != NULL ? dated_by->path : source);
    g_autoptr(Draft) draft = draft_new(KIND_BOOK, public_path);
    content_add(planner, files, draft);
    if (draft->page_plans->len == 0 && draft->error == NULL)
        return NULL;

    g_auto(IssueName) issue = {0};
    naming_identify(draft, NULL);
    if (fields != NULL)
        fields_fill(draft_fields(draft), fields);
    if (dated_by != NULL ? naming_read_page_path(dated_path, &issue)
                         : naming_read_path(public_path, &issue)) {
        /* It may be stored as a book, from when that day was not found. */
        naming_retire_id(draft);
        naming_make_issue(draft, &issue);
    } else {
        naming_ensure_title(draft);
    }
    return g_steal_pointer(&draft);
}

static void hand_on(const Planner *planner, Draft *draft)
{
    if (draft != NULL)
        planner->sink.take(draft, planner->sink.data);
}

static void add_unclaimed(const Pool *pool, const GPtrArray *from, SourceType type, GPtrArray *to)
{
    for (guint i = 0; i < from->len; i++) {
        SourceFile *file = from->pdata[i];
        if (file->type == type &&
            delivery_get_claim(pool->planner->delivery, file->path) == CLAIM_NONE)
            g_ptr_array_add(to, file);
    }
}

static gboolean has_one_page(const Pool *pool, const SourceFile *pdf)
{
    return pdf_count_pages(pool->planner->workers, pdf) == 1;
}

static gboolean is_series_of_pages(const Pool *pool)
{
    gboolean is_series = pool->pdfs->len > 1 && numbering_is_series(pool->pdfs);
    for (guint i = 0; i < pool->pdfs->len && is_series; i++)
        is_series = has_one_page(pool, pool->pdfs->pdata[i]);
    return is_series;
}

/* Whether @pdf is a page of the work, or all of it over again. */
static gboolean goes_with_others(const Pool *pool, const SourceFile *pdf, gboolean is_of_a_day)
{
    g_autoptr(GPtrArray) scans = g_ptr_array_new();
    add_unclaimed(pool, folder_find_stem(pool->folder, pdf->stem), SOURCE_IMAGE, scans);
    if (scans->len > 0)
        return TRUE;
    if (pool->pdfs->len > 1)
        return (is_of_a_day || numbering_names_a_page(pdf->stem)) && has_one_page(pool, pdf);
    return pool->images->len > 1 &&
           pdf_count_pages(pool->planner->workers, pdf) == pool->images->len;
}

/* Without scans, OCR can only be that of the one PDF. */
static void plan_pdf(const Pool *pool, SourceFile *pdf)
{
    g_autoptr(GPtrArray) own = g_ptr_array_new();
    g_ptr_array_add(own, pdf);
    add_unclaimed(pool, folder_find_stem(pool->folder, pdf->stem), SOURCE_OCR, own);
    for (guint i = 0; pool->pdfs->len == 1 && pool->images->len == 0 && i < pool->texts->len; i++) {
        SourceFile *text = pool->texts->pdata[i];
        if (!g_str_equal(text->stem, pdf->stem) &&
            (text->ocr_format != OCR_FORMAT_TEXT || numbering_last(text->stem) >= 0))
            g_ptr_array_add(own, text);
    }
    hand_on(pool->planner, make_draft(pool->planner, own, pdf->path, NULL, NULL));
}

static Draft *make_photograph(const Planner *planner, const PhotographGroup *group)
{
    const SourceFile *first = group->images->pdata[0];
    g_autofree char *source = delivery_public_path(planner->delivery, first->path);
    Draft *draft = draft_new(KIND_PHOTOGRAPH, source);
    fields_fill(draft_fields(draft), group->fields);
    draft->item->is_described = TRUE;
    content_add(planner, group->images, draft);
    naming_identify(draft, NULL);
    naming_ensure_title(draft);
    return draft;
}

/* Scans that share one description stay one item, also if only some of them carry it. */
static void plan_pictures(const Planner *planner, const GPtrArray *images, const char *source)
{
    g_autoptr(GPtrArray) groups = photographs_group(images);
    const Fields *fields = NULL;
    guint descriptions = 0;
    for (guint i = 0; i < groups->len; i++) {
        const PhotographGroup *group = groups->pdata[i];
        descriptions += group->fields != NULL;
        fields = group->fields != NULL ? group->fields : fields;
    }
    Draft *whole = descriptions <= 1 ? make_draft(planner, images, source, NULL, fields) : NULL;
    for (guint i = 0; i < groups->len; i++) {
        const PhotographGroup *group = groups->pdata[i];
        if (whole != NULL) {
            draft_add_warnings(whole, group->warnings);
            continue;
        }
        Draft *draft = group->fields != NULL
                           ? make_photograph(planner, group)
                           : make_draft(planner, group->images, source, NULL, NULL);
        draft_add_warnings(draft, group->warnings);
        hand_on(planner, draft);
    }
    hand_on(planner, whole);
}

static gboolean has_ocr(const Pool *pool)
{
    for (guint i = 0; i < pool->texts->len; i++) {
        const SourceFile *text = pool->texts->pdata[i];
        if (text->ocr_format != OCR_FORMAT_TEXT ||
            source_file_any_picture(folder_find_stem(pool->folder, text->stem)))
            return TRUE;
    }
    return FALSE;
}

static void plan_files(const Planner *planner, const Folder *folder, const GPtrArray *files,
                       const char *source, const SourceFile *dated_by)
{
    g_autoptr(GPtrArray) images = g_ptr_array_new();
    g_autoptr(GPtrArray) pdfs = g_ptr_array_new();
    g_autoptr(GPtrArray) texts = g_ptr_array_new();
    Pool pool = {planner, folder, images, pdfs, texts};
    add_unclaimed(&pool, files, SOURCE_IMAGE, images);
    add_unclaimed(&pool, files, SOURCE_PDF, pdfs);
    add_unclaimed(&pool, files, SOURCE_OCR, texts);

    g_autoptr(GPtrArray) pages = g_ptr_array_new();
    gboolean is_series = is_series_of_pages(&pool);
    for (guint i = 0; i < pdfs->len; i++) {
        if (is_series || goes_with_others(&pool, pdfs->pdata[i], dated_by != NULL))
            g_ptr_array_add(pages, pdfs->pdata[i]);
        else
            plan_pdf(&pool, pdfs->pdata[i]);
    }
    if (pages->len == 0 && images->len > 0 && dated_by == NULL && !has_ocr(&pool)) {
        plan_pictures(planner, images, source);
        return;
    }
    g_ptr_array_extend(pages, images, NULL, NULL);
    add_unclaimed(&pool, texts, SOURCE_OCR, pages);

    Draft *draft = make_draft(planner, pages, source, dated_by, NULL);
    if (is_series && images->len == 0 && draft->item->record->kind != KIND_ISSUE &&
        !numbering_names_a_page(((SourceFile *)pdfs->pdata[0])->stem))
        draft_warn(draft,
                   "%s: its %u numbered PDF files of one page each are taken for the pages of one "
                   "work; if they are not, list them in a table",
                   source, pdfs->len);
    hand_on(planner, draft);
}

void undescribed_plan(const Planner *planner, const Folder *folder, const char *source)
{
    g_autofree char *public_path = delivery_public_path(planner->delivery, source);
    g_auto(IssueName) issue = {0};
    g_autoptr(GPtrArray) days =
        naming_read_path(public_path, &issue) ? NULL : days_split(folder->files);
    if (days == NULL)
        plan_files(planner, folder, folder->files, source, NULL);
    for (guint i = 0; days != NULL && i < days->len; i++) {
        const GPtrArray *files = days->pdata[i];
        const SourceFile *first = files->pdata[0];
        plan_files(planner, folder, files, days->len > 1 ? first->path : source, first);
    }
}
