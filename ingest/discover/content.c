#include "ingest/discover/content.h"

#include "base/log.h"
#include "ingest/discover/pairing.h"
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

static void add_pdfs(const Planner *planner, const GPtrArray *pdfs, GPtrArray *texts, Draft *draft)
{
    g_autoptr(Fields) about = fields_new();
    g_ptr_array_sort(texts, source_file_compare_ocr);
    for (guint i = 0; i < pdfs->len; i++) {
        SourceFile *pdf = pdfs->pdata[i];
        guint first = draft->page_plans->len;
        delivery_claim(planner->delivery, pdf->path, CLAIM_USED);
        pdf_add_page_plans(planner->workers, pdf, draft, pdfs->len == 1 ? about : NULL);
        for (guint j = 0; j < texts->len; j++) {
            const SourceFile *text = texts->pdata[j];
            if (g_str_equal(text->stem, pdf->stem) || (pdfs->len == 1 && texts->len == 1)) {
                add_text_of_pdf(planner, text, first, draft);
                break;
            }
        }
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
