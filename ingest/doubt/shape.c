#include "ingest/doubt/shape.h"

#include "base/file.h"

/* A line at the foot of the page is then out by more than its own height. */
#define MOST_STRETCH 1.05

static gboolean has_size(const OcrPage *ocr)
{
    return ocr->width >= 1 && ocr->height >= 1;
}

static gboolean overflows(const OcrPage *ocr, int width, int height)
{
    double right = (double)(ocr->extent.x + ocr->extent.width) / OCR_SUBUNITS;
    double bottom = (double)(ocr->extent.y + ocr->extent.height) / OCR_SUBUNITS;
    return right > width * MOST_STRETCH || bottom > height * MOST_STRETCH;
}

gboolean shape_differs(const OcrPage *ocr, int width, int height)
{
    if (ocr->has_no_shape)
        return FALSE;
    /* Without a size, only words that lie off the scan, but on it once it is turned, can tell. */
    if (!has_size(ocr))
        return ocr->is_in_pixels && overflows(ocr, width, height) && !overflows(ocr, height, width);
    double stretch = ocr->width * height / (ocr->height * width);
    return stretch > MOST_STRETCH || stretch < 1 / MOST_STRETCH;
}

gboolean shape_is_turned(const OcrPage *ocr, int width, int height)
{
    return has_size(ocr) && shape_differs(ocr, width, height) && !shape_differs(ocr, height, width);
}

/* The name of the file that the page's text is from: its own, or the one for all pages. Or NULL. */
static const char *find_ocr_name(const Draft *draft, const PagePlan *plan)
{
    if (plan->kept_text != NULL)
        return plan->kept_text->name;
    const char *name = NULL;
    guint count = 0;
    for (guint i = 0; i < draft->attachments->len; i++) {
        const Attachment *attachment = draft->attachments->pdata[i];
        if (g_str_equal(attachment->representation, REPRESENTATION_OCR) && count++ == 0)
            name = file_name(attachment->path);
    }
    return count == 1 ? name : NULL;
}

void shape_warn(Draft *draft)
{
    const PagePlan *first = NULL;
    guint count = 0;
    for (guint i = 0; i < draft->page_plans->len; i++) {
        const PagePlan *plan = draft->page_plans->pdata[i];
        if (plan->is_misshapen && count++ == 0)
            first = plan;
    }
    if (count == 0)
        return;
    g_autofree char *more = count > 1 ? g_strdup_printf(" and %u more", count - 1) : g_strdup("");
    const char *name = find_ocr_name(draft, first);
    draft_warn(draft,
               "%s%s: the OCR describes a page of another shape, so words may be marked in the "
               "wrong places; deliver the scan that %s was made from, uncropped and not turned",
               first->image->path, more, name != NULL ? name : "it");
}
