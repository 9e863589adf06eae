#include "catalog/merge/article-regions.h"

#include "annotations/line-match.h"
#include "catalog/records/text-writer.h"

static const DeliveredPage *find_page(const Merge *merge, int number)
{
    for (guint i = 0; i < merge->page_count; i++) {
        if (merge->pages[i].number == number)
            return &merge->pages[i];
    }
    return NULL;
}

gboolean article_regions_are_on_changed_page(const Merge *merge, const Record *article)
{
    for (guint i = 0; i < article->regions->len; i++) {
        const DeliveredPage *delivered =
            find_page(merge, g_array_index(article->regions, Region, i).page);
        if (delivered != NULL && delivered->has_changed)
            return TRUE;
    }
    return FALSE;
}

static Box fit(Box box, const Page *measured_on, const DeliveredPage *delivered)
{
    return line_match_fit(box, (Box){0, 0, measured_on->width, measured_on->height},
                          (Box){0, 0, delivered->width, delivered->height});
}

/* As it is now imported; empty if there is none. */
static PageText *load_text(const Merge *merge, const DeliveredPage *delivered)
{
    return text_writer_load_imported(merge->transaction,
                                     delivered->stored != NULL ? delivered->stored->page : NULL);
}

/* Of Region: those of @articles on the page @number, withdrawn or not. */
static GPtrArray *list_regions(const GPtrArray *articles, int number)
{
    GPtrArray *regions = g_ptr_array_new();
    for (guint i = 0; i < articles->len; i++) {
        const GArray *own = ((Record *)articles->pdata[i])->regions;
        for (guint j = 0; j < own->len; j++) {
            if (ABS(g_array_index(own, Region, j).page) == number)
                g_ptr_array_add(regions, &g_array_index(own, Region, j));
        }
    }
    return regions;
}

static void add_ids(GHashTable *ids, const GArray *lines)
{
    for (guint i = 0; i < lines->len; i++)
        g_hash_table_add(ids, GUINT_TO_POINTER(g_array_index(lines, guint, i)));
}

/* It keeps the lines that it had, and gains those within it that are in no other. */
static void refit_region(Region *region, const PageText *text, GHashTable *taken)
{
    g_autoptr(GHashTable) own = g_hash_table_new(NULL, NULL);
    add_ids(own, region->lines);
    g_autoptr(GArray) lines = g_array_new(FALSE, FALSE, sizeof(guint));
    gboolean has_gained = FALSE;
    for (guint i = 0; i < text->lines->len; i++) {
        const Line *line = page_text_line(text, i);
        gpointer id = GUINT_TO_POINTER(line->id);
        gboolean is_own = g_hash_table_contains(own, id);
        gboolean is_gained =
            !is_own && box_holds_centre(region->box, line->box) && g_hash_table_add(taken, id);
        if (is_own || is_gained)
            g_array_append_val(lines, line->id);
        has_gained |= is_gained;
    }
    /* Otherwise its own order stands, which need not be the page's. */
    if (has_gained) {
        g_array_unref(region->lines);
        region->lines = g_steal_pointer(&lines);
    }
}

static void refit_page(const Merge *merge, const DeliveredPage *delivered,
                       const GPtrArray *articles)
{
    g_autoptr(GPtrArray) regions = list_regions(articles, delivered->number);
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < regions->len; i++) {
        Region *region = regions->pdata[i];
        region->box = fit(region->box, delivered->stored->page, delivered);
        add_ids(taken, region->lines);
    }
    g_autoptr(PageText) text =
        regions->len > 0 && delivered->uses_text ? load_text(merge, delivered) : NULL;
    for (guint i = 0; text != NULL && i < regions->len; i++)
        refit_region(regions->pdata[i], text, taken);
}

void article_regions_refit(const Merge *merge, const GPtrArray *articles)
{
    for (guint i = 0; i < merge->page_count; i++) {
        if (merge->pages[i].stored != NULL && merge->pages[i].has_new_lines)
            refit_page(merge, &merge->pages[i], articles);
    }
}

static void renumber_lines(Region *region, GHashTable *line_ids)
{
    for (guint i = 0; line_ids != NULL && i < region->lines->len; i++) {
        guint *id = &g_array_index(region->lines, guint, i);
        *id = GPOINTER_TO_UINT(g_hash_table_lookup(line_ids, GUINT_TO_POINTER(*id)));
    }
}

static void take_lines_within(const Merge *merge, const DeliveredPage *delivered, Region *region)
{
    g_autoptr(PageText) text = load_text(merge, delivered);
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    g_array_set_size(region->lines, 0);
    refit_region(region, text, taken);
}

gboolean article_regions_place(const Merge *merge, Record *part)
{
    gboolean is_sure = TRUE;
    for (guint i = 0; i < part->regions->len; i++) {
        Region *region = &g_array_index(part->regions, Region, i);
        g_assert(region->page >= 1 && region->page <= (int)merge->page_count);
        const DeliveredPage *delivered = &merge->pages[region->page - 1];
        const Page *page = delivered->page;
        gboolean is_whole = box_equal(region->box, (Box){0, 0, page->width, page->height});
        region->page = delivered->number;
        region->box = fit(region->box, page, delivered);
        if (delivered->uses_text || delivered->is_text_as_stored) {
            renumber_lines(region, delivered->line_ids);
        } else {
            take_lines_within(merge, delivered, region);
            is_sure &= !is_whole || page->text_origin == TEXT_BORROWED || region->lines->len == 0;
        }
    }
    return is_sure;
}
