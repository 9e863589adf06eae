#include "ingest/areas.h"

#include "annotations/formats/ocr-fit.h"
#include "annotations/line-match.h"
#include "base/log.h"

typedef struct {
    const PagePlan *plan;
    const PageText *text;
    int position;
} Scene;

static Box whole_page(const Page *page)
{
    return (Box){0, 0, page->width, page->height};
}

static Box fit(const Scene *scene, Box box)
{
    const Page *page = scene->plan->page;
    return ocr_fit_box(scene->plan->ocr, box, page->width, page->height);
}

/* A run of lines, as a region for each block: it may go on from one column into the next. */
static void add_line_run(const Scene *scene, Area *area, guint first, guint end)
{
    const PageText *source = scene->plan->ocr->text;
    Region *region = NULL;
    for (guint i = first; i < end; i++) {
        const Line *line = page_text_line(source, i);
        if (region == NULL || line->block != line[-1].block)
            region = record_add_region(area->found, scene->position, (Box){0});
        region->box = box_union(region->box, fit(scene, line->box));
        g_array_append_val(region->lines, line->id);
    }
}

static gboolean resolve_ids(const Scene *scene, Area *area)
{
    const OcrPage *ocr = scene->plan->ocr;
    const OcrAnchor *begin = ocr != NULL ? ocr_page_find_anchor(ocr, area->begin) : NULL;
    if (begin == NULL)
        return FALSE;
    const OcrAnchor *end = area->end != NULL ? ocr_page_find_anchor(ocr, area->end) : NULL;
    if (end != NULL && end != begin) {
        add_line_run(scene, area, begin->first_line, end->first_line + end->line_count);
        return TRUE;
    }

    Region *region = record_add_region(area->found, scene->position, fit(scene, begin->box));
    Box around_lines = {0};
    for (guint i = 0; i < begin->line_count; i++) {
        const Line *line = page_text_line(ocr->text, begin->first_line + i);
        around_lines = box_union(around_lines, fit(scene, line->box));
        g_array_append_val(region->lines, line->id);
    }
    region->box = box_union(region->box, around_lines);
    return TRUE;
}

static Box find_box(const Scene *scene, const Area *area)
{
    const Page *page = scene->plan->page;
    if (area->is_in_ocr_units && scene->plan->ocr != NULL)
        return fit(scene, area->box);
    double scale = area->image_width > 0 ? (double)page->width / area->image_width : 1;
    scale = MIN(scale / OCR_SUBUNITS, 1);
    return box_intersect(line_match_scale(area->box, scale, scale), whole_page(page));
}

/* Many files give one region twice, by id and by coordinates; the ids are the more exact. */
static gboolean is_said_by_id(const Scene *scene, const Area *area, Box box)
{
    for (guint i = 0; i < scene->plan->areas->len; i++) {
        const Area *other = scene->plan->areas->pdata[i];
        for (guint j = 0;
             other->part == area->part && other->begin != NULL && j < other->found->regions->len;
             j++) {
            Box found = g_array_index(other->found->regions, Region, j).box;
            if (box_holds_centre(box, found) || box_holds_centre(found, box))
                return TRUE;
        }
    }
    return FALSE;
}

static void resolve_box(const Scene *scene, Area *area)
{
    gboolean is_whole = box_is_empty(area->box);
    Box box = is_whole ? whole_page(scene->plan->page) : find_box(scene, area);
    if (!is_whole && (box_is_empty(box) || is_said_by_id(scene, area, box)))
        return;
    Region *region = record_add_region(area->found, scene->position, box);
    for (guint i = 0; i < scene->text->lines->len; i++) {
        const Line *line = page_text_line(scene->text, i);
        if (is_whole || box_holds_centre(box, line->box))
            g_array_append_val(region->lines, line->id);
    }
}

void areas_resolve(const PagePlan *plan, const PageText *text, int position)
{
    Scene scene = {plan, text, position};
    const char *unknown_id = NULL;
    for (guint i = 0; i < plan->areas->len; i++) {
        Area *area = plan->areas->pdata[i];
        if (area->begin != NULL && !resolve_ids(&scene, area))
            unknown_id = area->begin;
    }
    for (guint i = 0; i < plan->areas->len; i++) {
        Area *area = plan->areas->pdata[i];
        if (area->begin == NULL || (area->found->regions->len == 0 && !box_is_empty(area->box)))
            resolve_box(&scene, area);
    }
    if (unknown_id != NULL && plan->texts->len > 0)
        log_warning("%s: has no element with the ID \"%s\" that the METS names, so an article "
                    "lacks that part",
                    ((SourceFile *)plan->texts->pdata[0])->path, unknown_id);
}

static int compare_areas(gconstpointer a, gconstpointer b)
{
    return (int)(*(Area *const *)a)->order - (int)(*(Area *const *)b)->order;
}

static void add_found(const Area *area, const GPtrArray *page_plans)
{
    for (guint i = 0; i < area->found->regions->len; i++) {
        const Region *found = &g_array_index(area->found->regions, Region, i);
        const PagePlan *plan = page_plans->pdata[found->page - 1];
        Box box = box_is_empty(found->box) ? whole_page(plan->page) : found->box;
        Region *region = record_add_region(area->part, found->page, box);
        g_array_append_vals(region->lines, found->lines->data, found->lines->len);
    }
}

void areas_gather(Draft *draft)
{
    g_autoptr(GPtrArray) areas = g_ptr_array_new();
    for (guint i = 0; i < draft->page_plans->len; i++)
        g_ptr_array_extend(areas, ((PagePlan *)draft->page_plans->pdata[i])->areas, NULL, NULL);
    g_ptr_array_sort(areas, compare_areas);
    for (guint i = 0; i < areas->len; i++)
        add_found(areas->pdata[i], draft->page_plans);

    /* An article whose every area led nowhere is still on the pages that they named. */
    for (guint i = 0; i < draft->page_plans->len; i++) {
        const PagePlan *plan = draft->page_plans->pdata[i];
        for (guint j = 0; j < plan->areas->len; j++) {
            Record *part = ((Area *)plan->areas->pdata[j])->part;
            if (part->regions->len == 0)
                record_add_region(part, (int)i + 1, whole_page(plan->page));
        }
    }
}
