#include "annotations/formats/tei-pages.h"

#include "base/utf8.h"
#include "base/xml/xml-tree.h"

#include <string.h>

struct TeiPages {
    GPtrArray *all; /* The surfaces, then the others. */
    guint surface_count;
    GHashTable *by_element;
    /* Trees, since a file can choose names that all have one hash. The keys are the document's. */
    GTree *places;   /* TeiPlace by xml:id. */
    GTree *by_image; /* TeiPage, as is the next. */
    GTree *by_label; /* NULL for a label that several surfaces have. */
};

static int compare_names(gconstpointer a, gconstpointer b, gpointer unused)
{
    return strcmp(a, b);
}

static void free_page(gpointer data)
{
    TeiPage *page = data;
    g_clear_pointer(&page->ocr, ocr_page_free);
    g_free(page);
}

static TeiPage *add_page(TeiPages *pages, guint rank)
{
    /* As in ocr_page_append(), the file is refused later. */
    if (pages->all->len > LIMIT_OCR_PAGES)
        return pages->all->pdata[pages->all->len - 1];
    TeiPage *page = g_new0(TeiPage, 1);
    page->ocr = ocr_page_new();
    page->rank = rank;
    g_ptr_array_add(pages->all, page);
    return page;
}

static Box read_box(const xmlNode *element)
{
    if (xml_attribute(element, "lrx") == NULL)
        return ocr_box_around(xml_attribute(element, "points"));
    double left = ocr_number(xml_attribute(element, "ulx"));
    double top = ocr_number(xml_attribute(element, "uly"));
    double right = ocr_number(xml_attribute(element, "lrx"));
    double bottom = ocr_number(xml_attribute(element, "lry"));
    return ocr_box(left, top, right - left, bottom - top);
}

Box tei_page_read_box(const TeiPage *page, const xmlNode *element)
{
    Box box = read_box(element);
    if (box_is_empty(box))
        return (Box){0};
    return (Box){box.x - page->frame.x, box.y - page->frame.y, box.width, box.height};
}

void tei_page_label(TeiPage *page, const xmlNode *element)
{
    const char *label = xml_attribute(element, "n");
    if (label != NULL && page->ocr->label == NULL)
        page->ocr->label = utf8_clean_line(label);
}

static void name_image(TeiPages *pages, TeiPage *page, const char *address)
{
    if (address == NULL || *address == '#')
        return;
    if (page->ocr->image_name == NULL)
        page->ocr->image_name = utf8_clean_line(address);
    if (g_tree_lookup(pages->by_image, address) == NULL)
        g_tree_insert(pages->by_image, (char *)address, page);
}

static void name_place(TeiPages *pages, const char *id, TeiPlace place)
{
    if (id != NULL && g_tree_lookup(pages->places, id) == NULL)
        g_tree_insert(pages->places, (char *)id, g_memdup2(&place, sizeof place));
}

static void name_parts(TeiPages *pages, TeiPage *page, const xmlNode *parent)
{
    xml_for_each (part, parent, NULL) {
        name_place(pages, xml_attribute(part, "id"),
                   (TeiPlace){page, tei_page_read_box(page, part)});
        name_parts(pages, page, part);
    }
}

/* 0 for a length on paper, such as "21cm", which says nothing about the zones' pixels. */
static double read_pixels(const xmlNode *graphic, const char *attribute)
{
    const char *length = xml_attribute(graphic, attribute);
    if (length == NULL)
        return 0;
    const char *unit = length + strspn(length, G_CSET_DIGITS ". ");
    return *unit == '\0' || strcmp(unit, "px") == 0 ? ocr_number(length) : 0;
}

/* The element whose graphic shows the page. That is a zone where the photograph takes in more or
 * less than the surface; a small zone's graphic is only a detail. */
static const xmlNode *find_pictured(const xmlNode *surface)
{
    if (xml_child(surface, "graphic") != NULL)
        return surface;
    gint64 area = box_area(read_box(surface));
    xml_for_each (zone, surface, "zone") {
        Box box = read_box(zone);
        gboolean is_detail = !box_is_empty(box) && box_area(box) < area / 2;
        if (xml_child(zone, "graphic") != NULL && !is_detail)
            return zone;
    }
    return surface;
}

static void measure(TeiPage *page, Box frame, const xmlNode *graphic)
{
    OcrPage *ocr = page->ocr;
    double width = read_pixels(graphic, "width");
    double height = read_pixels(graphic, "height");
    if (!box_is_empty(frame)) {
        page->frame = frame;
        ocr->width = (double)frame.width / OCR_SUBUNITS;
        ocr->height = (double)frame.height / OCR_SUBUNITS;
        /* A surface's grid is free, and a square one is mostly of percentages. */
        ocr->has_no_shape = frame.width == frame.height && (width < 1 || width != height);
        ocr->is_in_pixels = !ocr->has_no_shape;
    } else if (ocr->width < 1) {
        ocr->width = width;
        ocr->height = height;
    }
}

/* @surface may also be a graphic that stands for a page by itself. */
static TeiPage *add_surface(TeiPages *pages, const xmlNode *surface)
{
    const xmlNode *pictured = find_pictured(surface);
    const xmlNode *graphic = xml_is(surface, "graphic") ? surface : xml_child(pictured, "graphic");
    const char *facs = xml_attribute(surface, "facs");

    /* A sourceDoc may transcribe the surfaces that a facsimile has listed. */
    TeiPage *page = NULL;
    if (xml_is(surface->parent, "sourceDoc") || facs != NULL) {
        const char *address = graphic != NULL ? xml_attribute(graphic, "url") : facs;
        page = tei_pages_locate(pages, surface).page;
        if (page == NULL && address != NULL)
            page = g_tree_lookup(pages->by_image, address);
    }
    if (page == NULL)
        page = add_page(pages, pages->all->len + 1);

    Box frame = read_box(pictured);
    if (box_is_empty(page->frame))
        measure(page, box_is_empty(frame) ? read_box(surface) : frame, graphic);
    name_image(pages, page, xml_attribute(graphic, "url"));
    xml_for_each (other, pictured, "graphic")
        name_image(pages, page, xml_attribute(other, "url"));
    name_image(pages, page, facs);

    tei_page_label(page, surface);
    const char *label = xml_attribute(surface, "n");
    if (label != NULL) {
        gboolean is_shared = g_tree_lookup_extended(pages->by_label, label, NULL, NULL);
        g_tree_insert(pages->by_label, (char *)label, is_shared ? NULL : page);
    }
    g_hash_table_insert(pages->by_element, (xmlNode *)surface, page);
    name_place(pages, xml_attribute(surface, "id"), (TeiPlace){.page = page});
    name_parts(pages, page, surface);
    return page;
}

/* Returns the first page, which a pointer to @group as a whole means. */
static TeiPage *add_group(TeiPages *pages, const xmlNode *group)
{
    /* Beside surfaces, a graphic is mostly a cover picture or a second copy of one of theirs. */
    gboolean has_surfaces = xml_find(group, "surface") != NULL;
    TeiPage *first = NULL;
    xml_for_each (child, group, NULL) {
        TeiPage *page = NULL;
        if (xml_is(child, "surface") || (xml_is(child, "graphic") && !has_surfaces))
            page = add_surface(pages, child);
        else if (xml_is(child, "surfaceGrp") || xml_is(child, "facsimile"))
            page = add_group(pages, child);
        if (first == NULL)
            first = page;
    }
    if (first != NULL)
        name_place(pages, xml_attribute(group, "id"), (TeiPlace){.page = first});
    return first;
}

TeiPages *tei_pages_new(const xmlNode *root)
{
    static const char *const groups[] = {"facsimile", "sourceDoc"};
    TeiPages *pages = g_new0(TeiPages, 1);
    pages->all = g_ptr_array_new_with_free_func(free_page);
    pages->by_element = g_hash_table_new(NULL, NULL);
    pages->places = g_tree_new_full(compare_names, NULL, NULL, g_free);
    pages->by_image = g_tree_new_with_data(compare_names, NULL);
    pages->by_label = g_tree_new_with_data(compare_names, NULL);

    for (gsize i = 0; i < G_N_ELEMENTS(groups); i++) {
        g_autoptr(GPtrArray) found = xml_find_all(root, groups[i]);
        for (guint j = 0; j < found->len; j++)
            add_group(pages, found->pdata[j]);
    }
    if (xml_is(root, "surface"))
        add_surface(pages, root);
    pages->surface_count = pages->all->len;
    return pages;
}

void tei_pages_free(TeiPages *pages)
{
    g_ptr_array_unref(pages->all);
    g_hash_table_unref(pages->by_element);
    g_tree_unref(pages->places);
    g_tree_unref(pages->by_image);
    g_tree_unref(pages->by_label);
    g_free(pages);
}

guint tei_pages_count_surfaces(const TeiPages *pages)
{
    return pages->surface_count;
}

TeiPage *tei_pages_get_surface(const TeiPages *pages, guint rank)
{
    return rank >= 1 && rank <= pages->surface_count ? pages->all->pdata[rank - 1] : NULL;
}

TeiPage *tei_pages_find_surface(const TeiPages *pages, const xmlNode *surface)
{
    return g_hash_table_lookup(pages->by_element, surface);
}

/* Of several pointers, those on the page of the first count together. */
static TeiPlace follow(const TeiPages *pages, const char *pointers)
{
    TeiPlace all = {0};
    g_autofree char *copy = g_strdup(pointers);
    for (char *rest = copy; rest != NULL;) {
        const char *pointer = strsep(&rest, " ");
        const TeiPlace *place = g_tree_lookup(pages->places, pointer + (*pointer == '#'));
        if (place != NULL && (all.page == NULL || all.page == place->page))
            all = (TeiPlace){place->page, box_union(all.box, place->box)};
    }
    return all;
}

TeiPlace tei_pages_locate(const TeiPages *pages, const xmlNode *element)
{
    TeiPlace place = follow(pages, xml_attribute(element, "facs"));
    return place.page != NULL ? place : follow(pages, xml_attribute(element, "corresp"));
}

TeiPage *tei_pages_find_break(const TeiPages *pages, const xmlNode *pb)
{
    const char *facs = xml_attribute(pb, "facs");
    const char *label = xml_attribute(pb, "n");
    TeiPage *page = tei_pages_locate(pages, pb).page;
    if (page == NULL && facs != NULL)
        page = g_tree_lookup(pages->by_image, facs);
    if (page == NULL && label != NULL)
        page = g_tree_lookup(pages->by_label, label);
    return page;
}

TeiPage *tei_pages_add(TeiPages *pages, const xmlNode *pb, const TeiPage *before)
{
    TeiPage *page = add_page(pages, before != NULL ? before->rank : 0);
    name_image(pages, page, xml_attribute(pb, "facs"));
    return page;
}

static int compare_ranks(gconstpointer a, gconstpointer b)
{
    const TeiPage *first = *(TeiPage *const *)a;
    const TeiPage *second = *(TeiPage *const *)b;
    return (first->rank > second->rank) - (first->rank < second->rank);
}

void tei_pages_hand_over(TeiPages *pages, GPtrArray *result)
{
    /* The sort is stable, so pages of one rank stay in the order of the text. */
    g_ptr_array_sort(pages->all, compare_ranks);
    for (guint i = 0; i < pages->all->len; i++) {
        TeiPage *page = pages->all->pdata[i];
        g_ptr_array_add(result, g_steal_pointer(&page->ocr));
    }
}
