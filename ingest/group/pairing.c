#include "ingest/group/pairing.h"

#include "base/log.h"
#include "base/pattern.h"
#include "base/utf8.h"
#include "catalog/records/page-name.h"
#include "imaging/tiff-file.h"
#include "ingest/delivery/folder-role.h"
#include "ingest/delivery/locate.h"
#include "ingest/group/numbering.h"

/* The files that share a stem. */
typedef struct {
    const char *stem;
    SourceFile *image; /* The best of them. */
    GPtrArray *texts;
} Group;

typedef struct {
    Delivery *delivery;
    Draft *draft;
    GHashTable *by_stem; /* Of the page plans that have an image and, so far, no text. */
    GPtrArray *unpaired; /* Page plans of text that have no image yet; their draft owns them. */
} Pairing;

static void free_group(gpointer data)
{
    g_ptr_array_unref(((Group *)data)->texts);
    g_free(data);
}

static Group *group_for(GHashTable *by_stem, GPtrArray *groups, const SourceFile *file)
{
    Group *group = g_hash_table_lookup(by_stem, file->stem);
    if (group == NULL) {
        group = g_new0(Group, 1);
        group->stem = file->stem;
        group->texts = g_ptr_array_new();
        g_hash_table_insert(by_stem, file->stem, group);
        g_ptr_array_add(groups, group);
    }
    return group;
}

static gboolean is_better_image(const SourceFile *a, const SourceFile *b)
{
    Grade grade_a = folder_role_grade_of_file(a->path);
    Grade grade_b = folder_role_grade_of_file(b->path);
    return grade_a != grade_b ? grade_a > grade_b : a->size > b->size;
}

static int compare_groups(gconstpointer a, gconstpointer b)
{
    return utf8_compare_naturally((*(Group *const *)a)->stem, (*(Group *const *)b)->stem);
}

/* Thumbnails and reduced copies often have stems of their own, and must not become pages. But where
 * there are more bitonal scans than others, those others are only the plates. */
static Grade find_least_grade(const GPtrArray *images)
{
    guint counts[GRADE_BEST + 1] = {0};
    for (guint i = 0; i < images->len; i++)
        counts[folder_role_grade_of_file(((SourceFile *)images->pdata[i])->path)]++;
    guint usual = counts[GRADE_USUAL] + counts[GRADE_BEST];
    if (counts[GRADE_REDUCED] > usual)
        return GRADE_REDUCED;
    return usual > 0 ? GRADE_USUAL : GRADE_THUMBNAIL;
}

/* Masters and their copies are one page only if they have one name. */
static void warn_of_copies(const GPtrArray *groups)
{
    g_autoptr(GHashTable) by_number = g_hash_table_new(NULL, NULL);
    const SourceFile *pair[2] = {NULL};
    guint repeats = 0;
    for (guint i = 0; i < groups->len; i++) {
        SourceFile *image = ((Group *)groups->pdata[i])->image;
        gpointer number = GINT_TO_POINTER(image != NULL ? numbering_last(image->stem) : -1);
        const SourceFile *other = g_hash_table_lookup(by_number, number);
        if (image == NULL || GPOINTER_TO_INT(number) < 0)
            continue;
        g_hash_table_insert(by_number, number, image);
        g_autofree char *own = g_path_get_dirname(image->path);
        g_autofree char *others = other != NULL ? g_path_get_dirname(other->path) : NULL;
        if (others != NULL && !g_str_equal(own, others) && repeats++ == 0) {
            pair[0] = other;
            pair[1] = image;
        }
    }
    if (pair[0] != NULL && pair[1] != NULL && 2 * repeats >= groups->len)
        log_warning("%s and %s, and others like them, become separate pages; if they are copies of "
                    "one scan, give them one name",
                    pair[0]->path, pair[1]->path);
}

static GPtrArray *make_groups(const GPtrArray *images, const GPtrArray *texts)
{
    Grade least = find_least_grade(images);
    GPtrArray *groups = g_ptr_array_new_with_free_func(free_group);
    g_autoptr(GHashTable) by_stem = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < images->len; i++) {
        SourceFile *image = images->pdata[i];
        if (folder_role_grade_of_file(image->path) < least)
            continue;
        Group *group = group_for(by_stem, groups, image);
        if (group->image == NULL || is_better_image(image, group->image))
            group->image = image;
    }
    for (guint i = 0; i < texts->len; i++)
        g_ptr_array_add(group_for(by_stem, groups, texts->pdata[i])->texts, texts->pdata[i]);
    for (guint i = 0; i < groups->len; i++)
        g_ptr_array_sort(((Group *)groups->pdata[i])->texts, source_file_compare_ocr);
    g_ptr_array_sort(groups, compare_groups);
    return groups;
}

static void give_texts(Pairing *pairing, PagePlan *plan, const GPtrArray *texts)
{
    for (guint i = 0; i < texts->len; i++)
        g_ptr_array_add(plan->texts, source_file_ref(texts->pdata[i]));
    if (texts->len > 0)
        delivery_claim(pairing->delivery, ((SourceFile *)texts->pdata[0])->path, CLAIM_USED);
}

/* The pages of @file; NULL if it surely has only one and @always is not set.
 * NULL too if it is broken, which is told when its page is built. */
static GPtrArray *read_pages(Pairing *pairing, const SourceFile *file, gboolean always)
{
    g_autoptr(GBytes) bytes = source_file_read(file, NULL);
    GPtrArray *pages = NULL;
    if (bytes != NULL && (always || ocr_file_may_have_several_pages(bytes, file->ocr_format)))
        pages = ocr_file_read(bytes, file->ocr_format, file->path, NULL);
    delivery_claim(pairing->delivery, file->path, CLAIM_USED);
    if (pages != NULL && pages->len > 1)
        draft_attach(pairing->draft, REPRESENTATION_OCR, ocr_file_media_type(file->ocr_format),
                     file->path, NULL);
    return pages;
}

static char *name_in_file(const char *stem, guint index, guint count)
{
    return count > 1 ? g_strdup_printf("%s#%u", stem, index + 1) : g_strdup(stem);
}

static void add_image(Pairing *pairing, const Group *group)
{
    g_autoptr(GArray) frames = tiff_file_list_pages(group->image->path);
    g_autoptr(GPtrArray) pages = frames->len > 1 && group->texts->len > 0
                                     ? read_pages(pairing, group->texts->pdata[0], TRUE)
                                     : NULL;
    gboolean has_text_for_each = pages != NULL && pages->len == frames->len;
    delivery_claim(pairing->delivery, group->image->path, CLAIM_USED);
    for (guint i = 0; i < frames->len; i++) {
        PagePlan *plan = draft_add_page_plan(pairing->draft);
        plan->image = source_file_ref(group->image);
        plan->frame = g_array_index(frames, int, i);
        plan->name = name_in_file(group->stem, i, frames->len);
        plan->label = g_strdup(group->image->label);
        if (has_text_for_each)
            plan->ocr = g_ptr_array_steal_index(pages, 0);
        else if (i == 0)
            give_texts(pairing, plan, group->texts);
        if (group->texts->len == 0)
            g_hash_table_insert(pairing->by_stem, plan->name, plan);
    }
}

static PagePlan *find_named_image(Pairing *pairing, const OcrPage *page)
{
    if (page->image_name == NULL)
        return NULL;
    g_autofree char *name = locate_file_name(page->image_name);
    g_autofree char *stem = page_name_of_file(name);
    PagePlan *plan = NULL;
    g_hash_table_steal_extended(pairing->by_stem, stem, NULL, (gpointer *)&plan);
    return plan;
}

static PagePlan *add_unpaired(Pairing *pairing, char *name)
{
    PagePlan *plan = draft_add_page_plan(pairing->draft);
    plan->name = name;
    g_ptr_array_add(pairing->unpaired, plan);
    return plan;
}

static void add_text(Pairing *pairing, const Group *group)
{
    gboolean has_candidates = g_hash_table_size(pairing->by_stem) > 0;
    g_autoptr(GPtrArray) pages = read_pages(pairing, group->texts->pdata[0], has_candidates);
    guint count = pages != NULL ? pages->len : 1;
    for (guint i = 0; i < count; i++) {
        g_autoptr(OcrPage) page = pages != NULL ? g_ptr_array_steal_index(pages, 0) : NULL;
        PagePlan *plan = page != NULL ? find_named_image(pairing, page) : NULL;
        if (plan == NULL)
            plan = add_unpaired(pairing, name_in_file(group->stem, i, count));
        /* A single page is read again later, so that a long book is not all in memory now. */
        if (count > 1)
            plan->ocr = g_steal_pointer(&page);
        else
            give_texts(pairing, plan, group->texts);
    }
}

static gboolean lacks_text(const PagePlan *plan)
{
    return plan->image != NULL && plan->texts->len == 0 && plan->ocr == NULL;
}

/* Only when nothing else paired any, and there are as many of the one as of the other. */
static void pair_by_order(Pairing *pairing)
{
    GPtrArray *page_plans = pairing->draft->page_plans;
    guint count = pairing->unpaired->len;
    guint waiting = 0;
    for (guint i = 0; i < page_plans->len; i++)
        waiting += lacks_text(page_plans->pdata[i]);
    if (count == 0 || waiting != count || page_plans->len != 2 * count)
        return;

    for (guint i = 0; i < count; i++) {
        PagePlan *image = page_plans->pdata[i];
        PagePlan *text = pairing->unpaired->pdata[i];
        image->ocr = g_steal_pointer(&text->ocr);
        give_texts(pairing, image, text->texts);
    }
    g_ptr_array_set_size(page_plans, (int)count);
    g_ptr_array_set_size(pairing->unpaired, 0);
    if (count > 1)
        log_warning("%s: no name links the OCR to the images, so they are paired in their order",
                    pairing->draft->item->source);
}

/* A broken file cannot say which images it is for. It is no page, and those without text keep what
 * is stored for them. */
static void drop_broken_texts(Pairing *pairing)
{
    GPtrArray *page_plans = pairing->draft->page_plans;
    guint before = pairing->unpaired->len;
    for (guint i = before; i-- > 0;) {
        PagePlan *plan = pairing->unpaired->pdata[i];
        if (plan->texts->len == 0)
            continue;
        const SourceFile *file = plan->texts->pdata[0];
        g_autoptr(GError) error = NULL;
        g_autoptr(GBytes) bytes = source_file_read(file, &error);
        g_autoptr(GPtrArray) pages =
            bytes != NULL ? ocr_file_read(bytes, file->ocr_format, file->path, &error) : NULL;
        if (pages != NULL)
            continue;
        log_warning("%s. The pages get no text from it", error->message);
        g_ptr_array_remove_index(pairing->unpaired, i);
        g_ptr_array_remove(page_plans, plan);
    }
    for (guint i = 0; i < page_plans->len && pairing->unpaired->len < before; i++) {
        PagePlan *plan = page_plans->pdata[i];
        plan->has_lost_text = lacks_text(plan);
    }
}

/* Without an image, plain text is a page only if it is not the delivery's paperwork. */
static gboolean is_page_text(const Group *group, gboolean has_other_pages)
{
    const SourceFile *file = group->texts->pdata[0];
    if (file->ocr_format != OCR_FORMAT_TEXT)
        return TRUE;
    return !has_other_pages &&
           !pattern_matches("readme|licen[cs]e|copying|bag-?i|manifest|checksum|md5|sha\\d|"
                            "notes|log$|changes",
                            file->stem);
}

static int compare_page_plans(gconstpointer a, gconstpointer b)
{
    return utf8_compare_naturally((*(PagePlan *const *)a)->name, (*(PagePlan *const *)b)->name);
}

void pairing_add_page_plans(Delivery *delivery, const GPtrArray *images, const GPtrArray *texts,
                            Draft *draft)
{
    g_autoptr(GHashTable) by_stem = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) unpaired = g_ptr_array_new();
    g_autoptr(GPtrArray) groups = make_groups(images, texts);
    Pairing pairing = {delivery, draft, by_stem, unpaired};
    warn_of_copies(groups);

    /* Pages that the draft has already take no part in the pairing or the sorting. */
    GPtrArray *earlier = draft->page_plans;
    draft->page_plans = page_plan_array();

    gboolean has_other_pages = images->len > 0;
    for (guint i = 0; i < texts->len; i++)
        has_other_pages |= ((SourceFile *)texts->pdata[i])->ocr_format != OCR_FORMAT_TEXT;
    for (guint i = 0; i < groups->len; i++) {
        const Group *group = groups->pdata[i];
        if (group->image != NULL)
            add_image(&pairing, group);
    }
    for (guint i = 0; i < groups->len; i++) {
        const Group *group = groups->pdata[i];
        if (group->image == NULL && is_page_text(group, has_other_pages))
            add_text(&pairing, group);
    }
    pair_by_order(&pairing);
    if (g_hash_table_size(by_stem) > 0)
        drop_broken_texts(&pairing);

    for (guint i = 0; i < unpaired->len && images->len > 0; i++) {
        const char *name = ((PagePlan *)unpaired->pdata[i])->name;
        char *where =
            g_strdup_printf("%s: the image for the OCR of \"%s\"", draft->item->source, name);
        g_ptr_array_add(draft->missing_images, missing_file_new(g_strdup(name), where));
    }
    draft->is_text_only |= unpaired->len > 0 && images->len == 0;
    g_ptr_array_sort(draft->page_plans, compare_page_plans);
    g_ptr_array_extend_and_steal(earlier, draft->page_plans);
    draft->page_plans = earlier;
}
