#include "ingest/mets/mets-pages.h"

#include "base/file.h"
#include "base/log.h"
#include "catalog/records/page-name.h"
#include "ingest/delivery/folder-role.h"
#include "ingest/fetch/page-downloads.h"
#include "ingest/mets/mets-logical.h"

/* A file that a page names. */
typedef struct {
    const xmlNode *node;
    const char *link;
    const char *group;
    SourceType type;
    SourceFile *found; /* At the place named, or NULL. */
} Named;

static void clear_named(gpointer data)
{
    g_clear_pointer(&((Named *)data)->found, source_file_unref);
}

static const char *find_group(const xmlNode *file)
{
    for (const xmlNode *node = file; xml_is(node, NULL); node = node->parent) {
        if (xml_attribute(node, "USE") != NULL)
            return xml_attribute(node, "USE");
    }
    return NULL;
}

/* For a file that is not there to be looked at. */
static SourceType guess_type(const Named *named)
{
    const char *media_type = xml_attribute(named->node, "MIMETYPE");
    g_autofree char *name = locate_file_name(named->link);
    if (media_type == NULL && *file_extension(name) == '\0')
        return SOURCE_IMAGE;
    return format_guess_type(name, media_type);
}

static void add_named(Mets *mets, const char *file_id, GArray *all)
{
    const xmlNode *file = mets_find(mets, file_id);
    Named named = {file, mets_file_link(mets, file), find_group(file), SOURCE_OTHER, NULL};
    if (named.link == NULL)
        return;
    gboolean is_first_use = g_hash_table_insert(mets->page_numbers, (char *)file_id,
                                                GUINT_TO_POINTER(mets->draft->page_plans->len));
    named.found = locate_exactly(mets->locator, named.link);
    /* TEI that is named for this page alone is its text. */
    if (named.found != NULL && named.found->ocr_format == OCR_FORMAT_TEI && is_first_use)
        source_file_take_as_ocr(named.found);
    gboolean is_known = named.found != NULL && named.found->type != SOURCE_OTHER &&
                        named.found->type != SOURCE_UNKNOWN_DATA && !named.found->is_empty;
    named.type = is_known ? named.found->type : guess_type(&named);
    if (named.found != NULL)
        delivery_claim(mets->locator->delivery, named.found->path, CLAIM_NAMED);
    g_array_append_val(all, named);
}

static int best_first(gconstpointer a, gconstpointer b)
{
    const Named *first = a;
    const Named *second = b;
    int order = (int)folder_role_grade(second->group) - (int)folder_role_grade(first->group);
    if (order != 0 || first->found == NULL || second->found == NULL)
        return order;
    return (first->found->size < second->found->size) - (first->found->size > second->found->size);
}

static GArray *named_array(void)
{
    GArray *all = g_array_new(FALSE, FALSE, sizeof(Named));
    g_array_set_clear_func(all, clear_named);
    return all;
}

static GArray *list_files(Mets *mets, const xmlNode *page)
{
    GArray *all = named_array();
    xml_for_each (pointer, page, "fptr") {
        add_named(mets, xml_attribute(pointer, "FILEID"), all);
        g_autoptr(GPtrArray) areas = xml_find_all(pointer, "area");
        for (guint i = 0; i < areas->len; i++)
            add_named(mets, xml_attribute(areas->pdata[i], "FILEID"), all);
    }
    return all;
}

static SourceFile *find_substitute(const Mets *mets, const Named *named)
{
    xml_for_each (location, named->node, "FLocat") {
        const char *link = xml_attribute(location, "href");
        SourceFile *file =
            link != NULL ? locate_by_stem(mets->locator, link, named->group, named->type) : NULL;
        if (file == NULL)
            continue;
        g_autofree char *wanted = locate_file_name(link);
        g_autofree char *found = file_name_uncompressed(file->path);
        g_autofree char *folded_wanted = page_name_fold(wanted);
        g_autofree char *folded_found = page_name_fold(found);
        gboolean is_named_too =
            delivery_get_claim(mets->locator->delivery, file->path) != CLAIM_NONE;
        if (*file_extension(wanted) != '\0' && !(is_named_too && named->type == SOURCE_OCR) &&
            !g_str_equal(folded_wanted, folded_found) &&
            !g_str_equal(wanted, file_name(file->path)))
            log_warning("%s: line %ld: %s is not on disk; using %s", mets->locator->file,
                        xmlGetLineNo(named->node), link, file->path);
        return file;
    }
    return NULL;
}

/* From the best source of a page's picture to the last resort. */
static const struct {
    SourceType type;
    Grade least_grade;
    gboolean is_substitute;
} image_choices[] = {
    {SOURCE_IMAGE, GRADE_USUAL, FALSE},     {SOURCE_IMAGE, GRADE_USUAL, TRUE},
    {SOURCE_IMAGE, GRADE_REDUCED, FALSE},   {SOURCE_PDF, GRADE_THUMBNAIL, FALSE},
    {SOURCE_IMAGE, GRADE_THUMBNAIL, FALSE}, {SOURCE_IMAGE, GRADE_THUMBNAIL, TRUE},
};

static SourceFile *choose_image(const Mets *mets, const GArray *all)
{
    for (gsize choice = 0; choice < G_N_ELEMENTS(image_choices); choice++) {
        for (guint i = 0; i < all->len; i++) {
            const Named *named = &g_array_index(all, Named, i);
            if (named->type != image_choices[choice].type ||
                folder_role_grade(named->group) < image_choices[choice].least_grade)
                continue;
            if (named->found != NULL)
                return source_file_ref(named->found);
            SourceFile *file =
                image_choices[choice].is_substitute ? find_substitute(mets, named) : NULL;
            if (file != NULL)
                return file;
        }
    }
    return NULL;
}

/* Adds the web addresses of the files of @type, which are sorted, the best first. */
static void add_urls(const Mets *mets, const GArray *all, SourceType type, PagePlan *plan)
{
    for (guint i = 0; i < all->len; i++) {
        const Named *named = &g_array_index(all, Named, i);
        xml_for_each (location, named->type == type ? named->node : NULL, "FLocat") {
            const char *link = xml_attribute(location, "href");
            g_autofree char *url = link != NULL ? locate_url(mets->locator, link) : NULL;
            if (url != NULL && type == SOURCE_IMAGE)
                page_downloads_add_image(plan, url);
            else if (url != NULL)
                page_downloads_add_text(plan, url, xml_attribute(named->node, "MIMETYPE"));
        }
    }
}

static void describe_image(const Mets *mets, const GArray *all, PagePlan *plan)
{
    for (guint i = 0; i < all->len; i++) {
        const Named *named = &g_array_index(all, Named, i);
        if (named->type == SOURCE_IMAGE && (plan->width == 0 || plan->height == 0))
            mets_image_size(mets, named->node, &plan->width, &plan->height);
        if (named->type != SOURCE_IMAGE || plan->name != NULL)
            continue;
        g_autofree char *name = locate_file_name(named->link);
        plan->name =
            plan->image_urls->len > 0 ? locate_page_name(named->link) : page_name_of_file(name);
        if (plan->image != NULL || plan->image_urls->len > 0)
            continue;
        char *where = g_strdup_printf("%s: line %ld: the page image %s", mets->locator->file,
                                      xmlGetLineNo(named->node), named->link);
        g_ptr_array_add(mets->draft->missing_images, missing_file_new(g_strdup(plan->name), where));
    }
}

/* Pages that name one and the same PDF are its pages in turn. */
static void count_frame(const GPtrArray *page_plans)
{
    PagePlan *plan = page_plans->pdata[page_plans->len - 1];
    const PagePlan *before = page_plans->len > 1 ? page_plans->pdata[page_plans->len - 2] : NULL;
    if (before == NULL || before->image == NULL || plan->image == NULL ||
        plan->image->type != SOURCE_PDF || !g_str_equal(before->image->path, plan->image->path))
        return;
    source_file_unref(plan->image);
    plan->image = source_file_ref(before->image);
    plan->frame = before->frame + 1;
}

/* Exports lose their links, or link only the plain text, and still name OCR after its image. */
static void add_texts_by_stem(const Mets *mets, PagePlan *plan)
{
    const SourceFile *best = plan->texts->len > 0 ? plan->texts->pdata[0] : NULL;
    const char *stem = plan->image != NULL ? plan->image->stem : page_plan_name(plan);
    gboolean is_page_of_file = plan->image != NULL && plan->image->type == SOURCE_PDF;
    if (stem == NULL || is_page_of_file || (best != NULL && best->ocr_format != OCR_FORMAT_TEXT))
        return;
    const GPtrArray *files = folder_find_stem(mets->locator->folder, stem);
    for (guint i = 0; i < files->len; i++) {
        SourceFile *file = files->pdata[i];
        if (file->type == SOURCE_OCR && (best == NULL || file->ocr_format != OCR_FORMAT_TEXT))
            g_ptr_array_add(plan->texts, source_file_ref(file));
    }
    g_ptr_array_sort(plan->texts, source_file_compare_ocr);
}

static void choose_texts(const Mets *mets, const GArray *all, PagePlan *plan)
{
    const Named *absent = NULL;
    for (guint i = 0; i < all->len; i++) {
        const Named *named = &g_array_index(all, Named, i);
        if (named->type != SOURCE_OCR)
            continue;
        SourceFile *file =
            named->found != NULL ? source_file_ref(named->found) : find_substitute(mets, named);
        if (file != NULL)
            g_ptr_array_add(plan->texts, file);
        else
            absent = named;
    }
    g_ptr_array_sort(plan->texts, source_file_compare_ocr);
    add_texts_by_stem(mets, plan);
    if (plan->texts->len > 0 || absent == NULL)
        return;
    add_urls(mets, all, SOURCE_OCR, plan);
    char *where = g_strdup_printf("%s: line %ld: the OCR file %s", mets->locator->file,
                                  xmlGetLineNo(absent->node), absent->link);
    plan->missing_text = missing_file_new(locate_file_name(absent->link), where);
    /* A page that has no image goes by the name of its OCR, delivered or not. */
    if (plan->name == NULL && plan->image == NULL)
        plan->name = page_name_of_file(plan->missing_text->name);
}

static char *read_label(const Mets *mets, const xmlNode *page)
{
    const char *label = xml_attribute(page, "ORDERLABEL");
    /* Goobi writes " - " for a page without a printed number. */
    if (label != NULL && strspn(label, " -") < strlen(label))
        return g_strdup(label);
    char *printed = xml_text(xml_find(xml_child(mets_find_mods(mets, page), "part"), "number"));
    return printed != NULL ? printed : g_strdup(xml_attribute(page, "LABEL"));
}

static void number_divs(Mets *mets, const xmlNode *div)
{
    if (xml_attribute(div, "ID") != NULL)
        g_hash_table_insert(mets->page_numbers, (char *)xml_attribute(div, "ID"),
                            GUINT_TO_POINTER(mets->draft->page_plans->len));
    xml_for_each (area, div, "div")
        number_divs(mets, area);
}

static void choose_files(const Mets *mets, GArray *all, PagePlan *plan)
{
    g_array_sort(all, best_first);
    plan->image = choose_image(mets, all);
    if (plan->image == NULL)
        add_urls(mets, all, SOURCE_IMAGE, plan);
    count_frame(mets->draft->page_plans);
    describe_image(mets, all, plan);
    choose_texts(mets, all, plan);
}

static void read_page(Mets *mets, const xmlNode *page)
{
    PagePlan *plan = draft_add_page_plan(mets->draft);
    number_divs(mets, page);
    plan->label = read_label(mets, page);
    g_autoptr(GArray) all = list_files(mets, page);
    choose_files(mets, all, plan);
}

/* Without a list of pages, the files of each name are one, in the order of the fileSec. */
static void read_file_section(Mets *mets)
{
    g_autoptr(GPtrArray) files = xml_find_all(xml_child(mets->root, "fileSec"), "file");
    g_autoptr(GPtrArray) pages = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GHashTable) by_stem = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < files->len; i++) {
        Named named = {.node = files->pdata[i], .link = mets_file_link(mets, files->pdata[i])};
        SourceType type = named.link != NULL ? guess_type(&named) : SOURCE_OTHER;
        if (type != SOURCE_IMAGE && type != SOURCE_OCR)
            continue;
        g_autofree char *name = locate_file_name(named.link);
        g_autofree char *stem = page_name_of_file(name);
        if (!g_hash_table_contains(by_stem, stem)) {
            g_ptr_array_add(pages, g_ptr_array_new());
            g_hash_table_insert(by_stem, g_strdup(stem), pages->pdata[pages->len - 1]);
        }
        g_ptr_array_add(g_hash_table_lookup(by_stem, stem), files->pdata[i]);
    }
    for (guint i = 0; i < pages->len; i++) {
        const GPtrArray *nodes = pages->pdata[i];
        PagePlan *plan = draft_add_page_plan(mets->draft);
        g_autoptr(GArray) all = named_array();
        for (guint j = 0; j < nodes->len; j++)
            add_named(mets, xml_attribute(nodes->pdata[j], "ID"), all);
        choose_files(mets, all, plan);
    }
}

static gboolean is_typed_page(const xmlNode *div)
{
    const char *type = xml_attribute(div, "TYPE");
    return type != NULL && strlen(type) >= 4 &&
           g_ascii_strcasecmp(type + strlen(type) - 4, "page") == 0;
}

/* A page may have divs for its regions; and a whole volume may point at a PDF. */
static gboolean is_page(const xmlNode *div)
{
    xmlNode *child = xml_child(div, "div");
    return xml_child(div, "fptr") != NULL &&
           (child == NULL || (is_typed_page(div) && !is_typed_page(child)));
}

static void read_divs(Mets *mets, const xmlNode *div)
{
    if (is_page(div)) {
        read_page(mets, div);
        return;
    }
    g_autoptr(GPtrArray) children = mets_child_divs(div);
    for (guint i = 0; i < children->len; i++)
        read_divs(mets, children->pdata[i]);
}

/* A PDF that belongs to no page is of the whole work. */
static void attach_whole_pdfs(Mets *mets)
{
    g_autoptr(GPtrArray) files = xml_find_all(xml_child(mets->root, "fileSec"), "file");
    for (guint i = 0; i < files->len; i++) {
        const char *link = mets_file_link(mets, files->pdata[i]);
        if (link == NULL || mets_page_number(mets, xml_attribute(files->pdata[i], "ID")) > 0)
            continue;
        g_autoptr(SourceFile) file = locate_exactly(mets->locator, link);
        if (file != NULL)
            delivery_claim(mets->locator->delivery, file->path,
                           file->type == SOURCE_PDF ? CLAIM_USED : CLAIM_NAMED);
        if (file != NULL && file->type == SOURCE_PDF)
            draft_attach(mets->draft, REPRESENTATION_PRESENTATION, "application/pdf", file->path,
                         NULL);
    }
}

void mets_read_pages(Mets *mets)
{
    if (mets_is_only_logical(mets))
        read_file_section(mets);
    else
        read_divs(mets, mets->physical != NULL ? mets->physical : mets->logical);
    if (mets->draft->page_plans->len > 0)
        attach_whole_pdfs(mets);
}
