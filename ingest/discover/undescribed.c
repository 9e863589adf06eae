#include "ingest/discover/undescribed.h"

#include "base/pattern.h"
#include "ingest/discover/content.h"
#include "ingest/pdf/pdf.h"
#include "ingest/plan/naming.h"

static void plan_item(const Planner *planner, const GPtrArray *files, const char *source)
{
    g_autofree char *public_path = delivery_public_path(planner->delivery, source);
    g_autoptr(Draft) draft = draft_new(KIND_BOOK, public_path);
    content_add(planner, files, draft);
    if (draft->page_plans->len == 0 && draft->error == NULL)
        return;

    g_auto(IssueName) issue = {0};
    if (naming_read_path(public_path, &issue)) {
        naming_make_issue(draft, &issue);
    } else {
        naming_identify(draft, NULL);
        naming_ensure_title(draft);
    }
    planner->sink.take(g_steal_pointer(&draft), planner->sink.data);
}

static void add_of_stem(GPtrArray *files, const GPtrArray *from, const char *stem)
{
    for (guint i = 0; i < from->len; i++) {
        if (g_str_equal(((SourceFile *)from->pdata[i])->stem, stem))
            g_ptr_array_add(files, from->pdata[i]);
    }
}

/* PDFs of one page each, called 1.pdf, 2.pdf and so on, are the pages of one work. */
static gboolean is_a_page(const Planner *planner, const SourceFile *pdf, const GPtrArray *images,
                          guint pdf_count)
{
    g_autoptr(GPtrArray) same = g_ptr_array_new();
    add_of_stem(same, images, pdf->stem);
    return same->len > 0 ||
           (pdf_count > 1 && pattern_matches("^(?:p|page|seq|seite)?[-_ ]?\\d{1,5}$", pdf->stem) &&
            pdf_count_pages(planner->workers, pdf) == 1);
}

/* A folder's only PDF is the same work as its images if it has as many pages. */
static gboolean is_the_whole(const Planner *planner, const SourceFile *pdf, const GPtrArray *images,
                             guint pdf_count)
{
    return pdf_count == 1 && images->len > 1 &&
           pdf_count_pages(planner->workers, pdf) == images->len;
}

void undescribed_plan(const Planner *planner, const Folder *folder, const char *source)
{
    Delivery *delivery = planner->delivery;
    g_autoptr(GPtrArray) images = folder_unclaimed(folder, delivery, SOURCE_IMAGE);
    g_autoptr(GPtrArray) pdfs = folder_unclaimed(folder, delivery, SOURCE_PDF);
    g_autoptr(GPtrArray) texts = folder_unclaimed(folder, delivery, SOURCE_OCR);
    g_autoptr(GPtrArray) pages = g_ptr_array_new();

    for (guint i = 0; i < pdfs->len; i++) {
        SourceFile *pdf = pdfs->pdata[i];
        if (is_a_page(planner, pdf, images, pdfs->len) ||
            is_the_whole(planner, pdf, images, pdfs->len)) {
            g_ptr_array_add(pages, pdf);
            continue;
        }
        g_autoptr(GPtrArray) own = g_ptr_array_new();
        g_ptr_array_add(own, pdf);
        add_of_stem(own, texts, pdf->stem);
        plan_item(planner, own, pdf->path);
    }

    g_autoptr(GPtrArray) other_texts = folder_unclaimed(folder, delivery, SOURCE_OCR);
    g_ptr_array_extend(pages, images, NULL, NULL);
    g_ptr_array_extend(pages, other_texts, NULL, NULL);
    plan_item(planner, pages, source);
}
