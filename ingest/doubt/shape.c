#include "ingest/doubt/shape.h"

/* A line at the foot of the page is then out by more than its own height. */
#define MOST_STRETCH 1.05

gboolean shape_differs(const OcrPage *ocr, int width, int height)
{
    if (ocr->has_no_shape || ocr->width < 1 || ocr->height < 1)
        return FALSE;
    double stretch = ocr->width * height / (ocr->height * width);
    return stretch > MOST_STRETCH || stretch < 1 / MOST_STRETCH;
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
    draft_warn(draft,
               "%s%s: the OCR describes a page of another shape, so words may be marked in the "
               "wrong places; deliver the scan that it was made from, uncropped and not turned",
               first->image->path, more);
}
