#include "ingest/missing-files.h"

#include "base/error.h"
#include "base/log.h"
#include "catalog/records/files.h"
#include "catalog/records/records.h"

/* What is stored under the draft's id. */
typedef struct {
    Catalog *catalog;
    Record *record;    /* NULL if there is none, or the draft is to replace it. */
    GPtrArray *list;   /* Of Page, or NULL. */
    GHashTable *pages; /* The same by name. */
    const char *any_image;
} Stored;

static void clear_stored(Stored *stored)
{
    g_clear_pointer(&stored->record, record_unref);
    g_clear_pointer(&stored->list, g_ptr_array_unref);
    g_hash_table_unref(stored->pages);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Stored, clear_stored)

static Stored load_stored(Catalog *catalog, Draft *draft)
{
    Stored stored = {.catalog = catalog, .pages = g_hash_table_new(g_str_hash, g_str_equal)};
    gboolean has_pages = draft->page_plans->len + draft->missing_images->len > 0;
    if (catalog != NULL && has_pages && draft->error == NULL && !draft->item->replaces)
        stored.record = records_load_as_stored(catalog, draft->item->record->id);
    if (stored.record != NULL)
        stored.list = pages_list_as_stored(catalog, stored.record, &draft->error);
    /* Backwards, so that a live page wins over a withdrawn one of its name. */
    for (guint i = stored.list != NULL ? stored.list->len : 0; i-- > 0;) {
        Page *page = stored.list->pdata[i];
        if (page->source_name != NULL)
            g_hash_table_insert(stored.pages, page->source_name, page);
        stored.any_image = page->image != NULL ? page->image : stored.any_image;
    }
    return stored;
}

static const Page *find_page(const Stored *stored, const char *name)
{
    return name != NULL ? g_hash_table_lookup(stored->pages, name) : NULL;
}

static gboolean has_image(const Stored *stored, const char *name)
{
    /* The pages of a PDF, or of a TIFF that has several, are numbered within it. */
    g_autofree char *first_of_file = g_strconcat(name, "#1", NULL);
    const Page *page = find_page(stored, name);
    if (page == NULL)
        page = find_page(stored, first_of_file);
    return page != NULL && page->image != NULL;
}

static void check_images(const Stored *stored, Draft *draft, gboolean allow_missing)
{
    const MissingFile *first = NULL;
    guint count = 0;
    for (guint i = 0; i < draft->missing_images->len; i++) {
        const MissingFile *missing = draft->missing_images->pdata[i];
        if (!has_image(stored, missing->name) && count++ == 0)
            first = missing;
    }
    if (count == 0 || draft->error != NULL)
        return;
    g_autofree char *more =
        count > 1 ? g_strdup_printf(", nor are %u more", count - 1) : g_strdup("");
    g_autofree char *lack =
        first->cause != NULL
            ? g_strdup_printf("%s is not to be had (%s)%s", first->where, first->cause, more)
            : g_strdup_printf("%s is not in the delivery%s", first->where, more);
    const char *remedy = "add what is missing";
    if (first->cause != NULL)
        remedy = "run the same command again to go on";
    else if (strstr(first->where, " http") != NULL)
        remedy = "add what is missing, fetch it with --download";
    if (allow_missing)
        log_warning("%s; imported without", lack);
    else
        error_set(&draft->error, RECTO_ERROR_INVALID,
                  "%s; %s, or import without it by --allow-missing-images", lack, remedy);
}

/* The stored text stays. Its file is needed only as a METS file names articles by ids in it. */
static void resolve_text(const Stored *stored, PagePlan *plan, const Page *page)
{
    if (stored->record == NULL || page == NULL || !page->has_text)
        log_warning("%s is not in the delivery, so that page has no text",
                    plan->missing_text->where);
    else if (plan->areas->len > 0)
        plan->borrowed_text = files_load_latest(stored->catalog, stored->record->serial,
                                                REPRESENTATION_OCR, plan->missing_text->name);
}

/* A METS file's coordinates are on the scan that it came with, not on one that came since. */
static guint measure_areas(PagePlan *plan, const Page *page)
{
    guint count = 0;
    for (guint i = 0; plan->image == NULL && page->listed_width > 0 && i < plan->areas->len; i++) {
        Area *area = plan->areas->pdata[i];
        if (area->image_width == 0 && !area->is_in_ocr_units && !box_is_empty(area->box)) {
            area->image_width = page->listed_width;
            count++;
        }
    }
    return count;
}

void missing_files_resolve(Catalog *catalog, Draft *draft, const ImportOptions *options)
{
    g_auto(Stored) stored = load_stored(catalog, draft);
    g_auto(LogCapture) capture = log_capture(draft->warnings);
    guint scaled = 0;
    for (guint i = 0; i < draft->page_plans->len; i++) {
        PagePlan *plan = draft->page_plans->pdata[i];
        const Page *page = find_page(&stored, page_plan_name(plan));
        if (plan->missing_text != NULL && plan->text_urls->len == 0)
            resolve_text(&stored, plan, page);
        gboolean has_stored_image = page != NULL && page->image != NULL;
        plan->stored_image = g_strdup(has_stored_image ? page->image : stored.any_image);
        if (has_stored_image) {
            plan->width = page->width;
            plan->height = page->height;
            scaled += measure_areas(plan, page);
        }
    }
    if (scaled > 0)
        log_warning(
            "%s: its coordinates are taken to be on the earlier scans, and are scaled to the "
            "present ones; if they are on those, deliver the scans with it",
            draft->item->source);
    if (draft->is_text_only && stored.any_image == NULL)
        log_warning("%s: OCR without any images; its pages will be text only", draft->item->source);
    check_images(&stored, draft, options->allow_missing_images);
}
