#include "ingest/group/content.h"

#include "base/log.h"
#include "base/utf8.h"
#include "ingest/group/numbering.h"
#include "ingest/group/pairing.h"
#include "ingest/pdf/pdf.h"

static GPtrArray *of_type(const GPtrArray *files, SourceType type)
{
    GPtrArray *found = g_ptr_array_new();
    for (guint i = 0; i < files->len; i++) {
        if (((SourceFile *)files->pdata[i])->type == type)
            g_ptr_array_add(found, files->pdata[i]);
    }
    return found;
}

/* The text serves for pages without a text layer; a plain one is also offered as it is. */
static void add_text_of_pdf(const Planner *planner, const SourceFile *file, guint first,
                            Draft *draft)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = source_file_read(file, &error);
    g_autoptr(GPtrArray) pages =
        bytes != NULL ? ocr_file_read(bytes, file->ocr_format, file->path, &error) : NULL;
    gboolean is_plain = file->ocr_format == OCR_FORMAT_TEXT;
    delivery_claim(planner->delivery, file->path, CLAIM_USED);
    if (pages == NULL) {
        log_warning("%s. The pages get no text from it", error->message);
        return;
    }
    for (guint i = first; i < draft->page_plans->len && pages->len > 0; i++) {
        PagePlan *plan = draft->page_plans->pdata[i];
        plan->ocr = g_ptr_array_steal_index(pages, 0);
        plan->prefers_text_layer = is_plain;
    }
    draft_attach(draft, is_plain ? REPRESENTATION_FULLTEXT : REPRESENTATION_OCR,
                 ocr_file_media_type(file->ocr_format), file->path, bytes);
}

static int compare_stems(gconstpointer a, gconstpointer b)
{
    return utf8_compare_naturally(*(char *const *)a, *(char *const *)b);
}

/* The index of the page that each stem of @texts is for: by their order if there are as many as
 * pages, or else by their numbers. Empty if neither fits. */
static GHashTable *number_texts(const GPtrArray *texts, guint page_count)
{
    GHashTable *indexes = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) stems = g_ptr_array_new();
    for (guint i = 0; i < texts->len; i++) {
        if (g_hash_table_add(indexes, ((SourceFile *)texts->pdata[i])->stem))
            g_ptr_array_add(stems, ((SourceFile *)texts->pdata[i])->stem);
    }
    g_ptr_array_sort(stems, compare_stems);
    for (guint i = 0; i < stems->len; i++) {
        gint64 index = stems->len == page_count ? i : numbering_last(stems->pdata[i]) - 1;
        if (index < 0 || index >= page_count) {
            g_hash_table_remove_all(indexes);
            break;
        }
        g_hash_table_insert(indexes, stems->pdata[i], GUINT_TO_POINTER(index));
    }
    return indexes;
}

/* A file of OCR for each page of one PDF. @texts are sorted, the most useful first. */
static void add_text_of_pages(const Planner *planner, const GPtrArray *texts, guint first,
                              Draft *draft)
{
    g_autoptr(GHashTable) indexes = number_texts(texts, draft->page_plans->len - first);
    if (g_hash_table_size(indexes) == 0)
        return;
    for (guint i = 0; i < texts->len; i++) {
        SourceFile *text = texts->pdata[i];
        guint index = GPOINTER_TO_UINT(g_hash_table_lookup(indexes, text->stem));
        PagePlan *plan = draft->page_plans->pdata[first + index];
        if (plan->texts->len == 0)
            plan->prefers_text_layer = text->ocr_format == OCR_FORMAT_TEXT;
        delivery_claim(planner->delivery, text->path,
                       plan->texts->len == 0 ? CLAIM_USED : CLAIM_NAMED);
        g_ptr_array_add(plan->texts, source_file_ref(text));
    }
}

static void add_pdfs(const Planner *planner, const GPtrArray *pdfs, GPtrArray *texts, Draft *draft)
{
    g_autoptr(Fields) about = fields_new();
    g_autoptr(GHashTable) best = g_hash_table_new(g_str_hash, g_str_equal);
    g_ptr_array_sort(texts, source_file_compare_ocr);
    for (guint i = texts->len; i-- > 0;)
        g_hash_table_insert(best, ((SourceFile *)texts->pdata[i])->stem, texts->pdata[i]);

    for (guint i = 0; i < pdfs->len; i++) {
        SourceFile *pdf = pdfs->pdata[i];
        guint first = draft->page_plans->len;
        delivery_claim(planner->delivery, pdf->path, CLAIM_USED);
        pdf_add_page_plans(planner->workers, pdf, draft, pdfs->len == 1 ? about : NULL);
        if (g_hash_table_contains(best, pdf->stem))
            add_text_of_pdf(planner, g_hash_table_lookup(best, pdf->stem), first, draft);
        else if (pdfs->len == 1 && g_hash_table_size(best) == 1)
            add_text_of_pdf(planner, texts->pdata[0], first, draft);
        else if (pdfs->len == 1)
            add_text_of_pages(planner, texts, first, draft);
    }
    if (fields_find(draft_fields(draft), "title") == NULL)
        fields_fill(draft_fields(draft), about);
}

static gboolean is_one_picture(const Draft *draft)
{
    const PagePlan *first = draft->page_plans->len == 1 ? draft->page_plans->pdata[0] : NULL;
    return first != NULL && first->image != NULL && first->image->type == SOURCE_IMAGE &&
           first->texts->len == 0 && first->ocr == NULL;
}

void content_add(const Planner *planner, const GPtrArray *files, Draft *draft)
{
    g_auto(LogCapture) capture = log_capture(draft->warnings);
    g_autoptr(GPtrArray) images = of_type(files, SOURCE_IMAGE);
    g_autoptr(GPtrArray) texts = of_type(files, SOURCE_OCR);
    g_autoptr(GPtrArray) pdfs = of_type(files, SOURCE_PDF);
    if (images->len == 0 && pdfs->len > 0) {
        add_pdfs(planner, pdfs, texts, draft);
        /* Several PDFs, of a page each, may be only some of the pages. */
        draft->item->lists_pages |= pdfs->len == 1;
    } else {
        pairing_add_page_plans(planner->delivery, images, texts, draft);
        if (pdfs->len == 1) {
            const SourceFile *pdf = pdfs->pdata[0];
            delivery_claim(planner->delivery, pdf->path, CLAIM_USED);
            draft_attach(draft, REPRESENTATION_PRESENTATION, "application/pdf", pdf->path, NULL);
        }
    }
    if (draft->page_plans->len > 0)
        draft->item->record->kind = is_one_picture(draft) ? KIND_PHOTOGRAPH : KIND_BOOK;
}
