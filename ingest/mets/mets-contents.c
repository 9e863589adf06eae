#include "ingest/mets/mets-contents.h"

#include "base/id.h"
#include "ingest/plan/naming.h"

typedef struct {
    Mets *mets;
    GHashTable *links; /* From a logical div's ID to the physical divs' IDs. */
    GHashTable *part_ids;
    guint area_count;
} Reader;

static const char *const article_types[] = {"article", NULL};

static void add_link(Reader *reader, const char *from, const char *to)
{
    if (from == NULL || to == NULL)
        return;
    from += *from == '#';
    if (!g_hash_table_contains(reader->links, from))
        g_hash_table_insert(reader->links, (char *)from, g_ptr_array_new());
    g_ptr_array_add(g_hash_table_lookup(reader->links, from), (char *)to + (*to == '#'));
}

static void read_link_group(Reader *reader, const xmlNode *group)
{
    g_autoptr(GHashTable) by_label = g_hash_table_new(g_str_hash, g_str_equal);
    xmlNode *first = xml_child(group, "smLocatorLink");
    xml_for_each (locator, group, "smLocatorLink") {
        if (xml_attribute(locator, "label") != NULL)
            g_hash_table_insert(by_label, (char *)xml_attribute(locator, "label"),
                                (char *)xml_attribute(locator, "href"));
    }
    gboolean has_arc = FALSE;
    xml_for_each (arc, group, "smArcLink") {
        const char *from = xml_attribute(arc, "from");
        const char *to = xml_attribute(arc, "to");
        if (from == NULL || to == NULL || !g_hash_table_contains(by_label, to))
            continue;
        add_link(reader, g_hash_table_lookup(by_label, from), g_hash_table_lookup(by_label, to));
        has_arc = TRUE;
    }
    /* Without usable arcs, the first locator is the logical div and the rest are what it points at.
     */
    for (xmlNode *other = first; !has_arc && (other = xml_next(other, "smLocatorLink")) != NULL;)
        add_link(reader, xml_attribute(first, "href"), xml_attribute(other, "href"));
}

static void read_links(Reader *reader)
{
    xmlNode *links = xml_child(reader->mets->root, "structLink");
    xml_for_each (link, links, "smLink")
        add_link(reader, xml_attribute(link, "from"), xml_attribute(link, "to"));
    xml_for_each (group, links, "smLinkGrp")
        read_link_group(reader, group);
}

/* What a div points at: an `area`, an `fptr`, or a whole page's div. */
typedef struct {
    const xmlNode *node;
    int page;
} Pointer;

static void add_pointer(GArray *pointers, const xmlNode *node, int page)
{
    Pointer pointer = {node, page};
    if (page > 0)
        g_array_append_val(pointers, pointer);
}

static void add_own_pointers(const Reader *reader, const xmlNode *div, GArray *pointers)
{
    xml_for_each (pointer, div, "fptr") {
        g_autoptr(GPtrArray) areas = xml_find_all(pointer, "area");
        if (areas->len == 0)
            g_ptr_array_add(areas, pointer);
        for (guint i = 0; i < areas->len; i++) {
            const char *file = xml_attribute(areas->pdata[i], "FILEID");
            add_pointer(pointers, areas->pdata[i],
                        mets_page_number(reader->mets,
                                         file != NULL ? file : xml_attribute(pointer, "FILEID")));
        }
    }
}

static void collect_pointers(const Reader *reader, const xmlNode *div, GArray *pointers)
{
    add_own_pointers(reader, div, pointers);
    const char *id = xml_attribute(div, "ID");
    const GPtrArray *targets = id != NULL ? g_hash_table_lookup(reader->links, id) : NULL;
    for (guint i = 0; targets != NULL && i < targets->len; i++) {
        const xmlNode *target = mets_find(reader->mets, targets->pdata[i]);
        int page = mets_page_number(reader->mets, targets->pdata[i]);
        gboolean is_within_page =
            page > 0 && mets_page_number(reader->mets, xml_attribute(target->parent, "ID")) == page;
        if (is_within_page)
            add_own_pointers(reader, target, pointers);
        else
            add_pointer(pointers, target, page);
    }
    xml_for_each (child, div, "div")
        collect_pointers(reader, child, pointers);
}

/* COORDS are corners, as in HTML: x1,y1,x2,y2, or the points of a polygon. */
static void read_coordinates(const Reader *reader, const xmlNode *node, PagePlan *plan, Area *area)
{
    const xmlNode *file = mets_find(reader->mets, xml_attribute(node, "FILEID"));
    const char *link = mets_file_link(reader->mets, file);
    g_autofree char *name = locate_file_name(link != NULL ? link : "");
    int height = 0;
    area->box = ocr_box_around(xml_attribute(node, "COORDS"));
    area->is_in_ocr_units = g_str_has_suffix(name, ".xml") && plan->texts->len > 0;
    mets_image_size(reader->mets, file, &area->image_width, &height);
}

/* Ids mean something only in the file that has them, whichever other is better. */
static void prefer_text(const Reader *reader, const xmlNode *node, PagePlan *plan)
{
    const xmlNode *file = mets_find(reader->mets, xml_attribute(node, "FILEID"));
    const char *link = mets_file_link(reader->mets, file);
    g_autoptr(SourceFile) named =
        plan->texts->len > 1 && link != NULL ? locate_exactly(reader->mets->locator, link) : NULL;
    if (named != NULL && named->type == SOURCE_OCR) {
        g_ptr_array_set_size(plan->texts, 0);
        g_ptr_array_add(plan->texts, g_steal_pointer(&named));
    }
}

static gboolean is_precise(const Pointer *pointer)
{
    return xml_attribute(pointer->node, "BEGIN") != NULL ||
           xml_attribute(pointer->node, "COORDS") != NULL;
}

static void add_areas(Reader *reader, Record *part, const GArray *pointers)
{
    /* A page counts as a whole only where nothing more precise is said of it, and only once. */
    g_autoptr(GHashTable) covered = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < pointers->len; i++) {
        if (is_precise(&g_array_index(pointers, Pointer, i)))
            g_hash_table_add(covered, GINT_TO_POINTER(g_array_index(pointers, Pointer, i).page));
    }
    for (guint i = 0; i < pointers->len; i++) {
        const Pointer *pointer = &g_array_index(pointers, Pointer, i);
        if (!is_precise(pointer) && !g_hash_table_add(covered, GINT_TO_POINTER(pointer->page)))
            continue;
        PagePlan *plan = reader->mets->draft->page_plans->pdata[pointer->page - 1];
        Area *area = page_plan_add_area(plan, part, reader->area_count++);
        area->begin = g_strdup(xml_attribute(pointer->node, "BEGIN"));
        area->end = g_strdup(xml_attribute(pointer->node, "END"));
        if (area->begin != NULL)
            prefer_text(reader, pointer->node, plan);
        if (xml_attribute(pointer->node, "COORDS") != NULL)
            read_coordinates(reader, pointer->node, plan, area);
    }
}

static char *make_part_id(Reader *reader, const xmlNode *div, gint64 position)
{
    const char *own = xml_attribute(div, "ID");
    g_autofree char *id = own != NULL ? id_from_text(own) : NULL;
    if (id == NULL || g_hash_table_contains(reader->part_ids, id)) {
        g_free(id);
        id = g_strdup_printf("article-at-%" G_GINT64_FORMAT, position);
    }
    g_hash_table_add(reader->part_ids, g_strdup(id));
    return g_steal_pointer(&id);
}

static void add_article(Reader *reader, const xmlNode *div)
{
    GPtrArray *parts = reader->mets->draft->item->parts;
    Record *part = record_new(NULL, KIND_ARTICLE);
    g_ptr_array_add(parts, part);
    part->is_part = TRUE;
    part->position = parts->len;
    part->id = make_part_id(reader, div, part->position);
    mets_describe(reader->mets, div, part->described);
    const char *label = xml_attribute(div, "LABEL");
    if (fields_find(part->described, "title") == NULL && !naming_is_placeholder(label))
        fields_add(part->described, "title", label, NULL, NULL);

    g_autoptr(GArray) pointers = g_array_new(FALSE, FALSE, sizeof(Pointer));
    collect_pointers(reader, div, pointers);
    if (pointers->len == 0)
        add_own_pointers(reader, div->parent, pointers);
    add_areas(reader, part, pointers);
}

static void read_articles(Reader *reader, const xmlNode *div)
{
    xml_for_each (child, div, "div") {
        if (mets_is_type(child, article_types))
            add_article(reader, child);
        read_articles(reader, child);
    }
}

static int compare_numbers(gconstpointer a, gconstpointer b)
{
    return *(const int *)a - *(const int *)b;
}

static GArray *pages_of(const Reader *reader, const xmlNode *div)
{
    g_autoptr(GArray) pointers = g_array_new(FALSE, FALSE, sizeof(Pointer));
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    GArray *pages = g_array_new(FALSE, FALSE, sizeof(int));
    collect_pointers(reader, div, pointers);
    for (guint i = 0; i < pointers->len; i++) {
        int page = g_array_index(pointers, Pointer, i).page;
        if (g_hash_table_add(seen, GINT_TO_POINTER(page)))
            g_array_append_val(pages, page);
    }
    g_array_sort(pages, compare_numbers);
    return pages;
}

/* Its LABEL, its title, or else its TYPE in words: "Title page" for title_page. */
static char *section_label(const Reader *reader, const xmlNode *div)
{
    g_autoptr(Fields) fields = fields_new();
    fields_add(fields, "title", xml_attribute(div, "LABEL"), NULL, NULL);
    mets_describe(reader->mets, div, fields);
    if (!naming_is_placeholder(fields_get(fields, "title")))
        return g_strdup(fields_get(fields, "title"));

    const char *type = xml_attribute(div, "TYPE");
    char *words = g_strdelimit(g_utf8_strdown(type != NULL ? type : "section", -1), "_", ' ');
    words[0] = g_ascii_toupper(words[0]);
    return words;
}

/* Some profiles carry the structure down to paragraphs, which no reader wants in a contents list.
 */
static gboolean is_layout(const xmlNode *div)
{
    static const char *const layout[] = {
        "page",          "content",         "body",     "body_content", "heading", "title",
        "subtitle",      "paragraph",       "text",     "textblock",    "image",   "caption",
        "overline",      "author",          "headline", "main",         "front",   "back",
        "title_section", "publishing_stmt", "footnote", "page_number",  NULL};
    return mets_is_type(div, layout);
}

static void read_sections(const Reader *reader, const xmlNode *div, GPtrArray *siblings)
{
    g_autoptr(GPtrArray) children = mets_child_divs(div);
    for (guint i = 0; i < children->len; i++) {
        const xmlNode *child = children->pdata[i];
        g_autoptr(GArray) pages = pages_of(reader, child);
        if (pages->len == 0 || mets_is_type(child, article_types))
            continue;
        if (is_layout(child)) {
            read_sections(reader, child, siblings);
            continue;
        }
        g_autofree char *label = section_label(reader, child);
        Section *section = section_add(siblings, label);
        g_array_append_vals(section->pages, pages->data, pages->len);
        read_sections(reader, child, section->children);
    }
}

void mets_read_contents(Mets *mets, const xmlNode *item_div)
{
    g_autoptr(GHashTable) links =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GHashTable) part_ids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Reader reader = {mets, links, part_ids, 0};
    Item *item = mets->draft->item;

    read_links(&reader);
    read_articles(&reader, item_div);
    if (item->parts->len == 0 || item->record->kind != KIND_ISSUE)
        read_sections(&reader, item_div, item->record->sections);
}
