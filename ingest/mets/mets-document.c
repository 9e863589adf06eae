#include "ingest/mets/mets-document.h"

#include "base/utf8.h"
#include "ingest/metadata/metadata-file.h"
#include "ingest/metadata/mods.h"

static void index_ids(xmlNode *node, GHashTable *by_id)
{
    const char *id = xml_attribute(node, "ID");
    if (id != NULL && !g_hash_table_contains(by_id, id))
        g_hash_table_insert(by_id, (char *)id, node);
    if (xml_is(node, "xmlData"))
        return;
    xml_for_each (child, node, NULL)
        index_ids(child, by_id);
}

static void find_maps(Mets *mets)
{
    xmlNode *untyped = NULL;
    xml_for_each (map, mets->root, "structMap") {
        xmlNode *top = xml_child(map, "div");
        if (xml_attribute_is(map, "TYPE", "logical") && mets->logical == NULL)
            mets->logical = top;
        else if (xml_attribute_is(map, "TYPE", "physical") && mets->physical == NULL)
            mets->physical = top;
        else if (untyped == NULL)
            untyped = top;
    }
    if (mets->physical == NULL)
        mets->physical = untyped;
}

Mets mets_begin(const Locator *locator, xmlNode *root, Draft *draft)
{
    Mets mets = {.locator = locator,
                 .draft = draft,
                 .root = root,
                 .by_id = g_hash_table_new(g_str_hash, g_str_equal),
                 .page_numbers = g_hash_table_new(g_str_hash, g_str_equal)};
    index_ids(root, mets.by_id);
    find_maps(&mets);
    return mets;
}

void mets_clear(Mets *mets)
{
    g_hash_table_unref(mets->by_id);
    g_hash_table_unref(mets->page_numbers);
}

gboolean mets_is_type(const xmlNode *div, const char *const *types)
{
    const char *type = xml_attribute(div, "TYPE");
    const char *colon = type != NULL ? strrchr(type, ':') : NULL;
    return utf8_is_one_of(colon != NULL ? colon + 1 : type, types);
}

GPtrArray *mets_follow(const Mets *mets, const xmlNode *node, const char *attribute)
{
    GPtrArray *targets = g_ptr_array_new();
    const char *list = xml_attribute(node, attribute);
    g_auto(GStrv) ids = g_strsplit(list != NULL ? list : "", " ", -1);
    for (char **id = ids; *id != NULL; id++) {
        if (mets_find(mets, *id) != NULL)
            g_ptr_array_add(targets, mets_find(mets, *id));
    }
    return targets;
}

static int compare_order(gconstpointer a, gconstpointer b)
{
    double first = ocr_number(xml_attribute(*(xmlNode *const *)a, "ORDER"));
    double second = ocr_number(xml_attribute(*(xmlNode *const *)b, "ORDER"));
    return (first > second) - (first < second);
}

GPtrArray *mets_child_divs(const xmlNode *div)
{
    GPtrArray *children = g_ptr_array_new();
    gboolean all_ordered = TRUE;
    xml_for_each (child, div, "div") {
        g_ptr_array_add(children, child);
        all_ordered &= xml_attribute(child, "ORDER") != NULL;
    }
    if (all_ordered)
        g_ptr_array_sort(children, compare_order);
    return children;
}

const char *mets_file_link(const Mets *mets, const xmlNode *file)
{
    const xmlNode *first = xml_child(file, "FLocat");
    if (xml_next(first, "FLocat") == NULL)
        return xml_attribute(first, "href");
    xml_for_each (location, file, "FLocat") {
        const char *link = xml_attribute(location, "href");
        g_autoptr(SourceFile) found = link != NULL ? locate_exactly(mets->locator, link) : NULL;
        if (found != NULL)
            return link;
    }
    return xml_attribute(first, "href");
}

static int find_number(const xmlNode *section, const char *name)
{
    g_autofree char *text = xml_text(xml_find(section, name));
    return (int)MAX(ocr_number(text), 0);
}

void mets_image_size(const Mets *mets, const xmlNode *file, int *width, int *height)
{
    *width = 0;
    *height = 0;
    g_autoptr(GPtrArray) sections = mets_follow(mets, file, "ADMID");
    for (guint i = 0; i < sections->len && (*width == 0 || *height == 0); i++) {
        *width = find_number(sections->pdata[i], "imageWidth");
        *height = MAX(find_number(sections->pdata[i], "imageHeight"),
                      find_number(sections->pdata[i], "imageLength"));
    }
}

void mets_describe_from(const Mets *mets, const xmlNode *dmd_sec, Fields *fields)
{
    metadata_read_node(xml_find(dmd_sec, "xmlData"), fields, mets->locator->file);
}

void mets_describe(const Mets *mets, const xmlNode *div, Fields *fields)
{
    g_autoptr(GPtrArray) sections = mets_follow(mets, div, "DMDID");
    for (guint i = 0; i < sections->len; i++)
        mets_describe_from(mets, sections->pdata[i], fields);
}

static void add_claimed(const Mets *mets, const xmlNode *node, GHashTable *claimed)
{
    g_autoptr(GPtrArray) sections = mets_follow(mets, node, "DMDID");
    for (guint i = 0; i < sections->len; i++)
        g_hash_table_add(claimed, sections->pdata[i]);
    xml_for_each (child, node, NULL) {
        if (!xml_is(child, "dmdSec") && !xml_is(child, "amdSec"))
            add_claimed(mets, child, claimed);
    }
}

void mets_describe_whole(const Mets *mets, Fields *fields)
{
    const xmlNode *div = mets->physical;
    while (xml_child(div, "div") != NULL) {
        mets_describe(mets, div, fields);
        div = xml_child(div, "div");
        div = xml_next(div, "div") == NULL ? div : NULL;
    }
    g_autoptr(GHashTable) claimed = g_hash_table_new(NULL, NULL);
    add_claimed(mets, mets->root, claimed);
    xml_for_each (section, mets->root, "dmdSec") {
        if (!g_hash_table_contains(claimed, section) && fields_find(fields, "title") == NULL)
            mets_describe_from(mets, section, fields);
    }
}

xmlNode *mets_find_mods(const Mets *mets, const xmlNode *div)
{
    g_autoptr(GPtrArray) sections = mets_follow(mets, div, "DMDID");
    xmlNode *mods = NULL;
    for (guint i = 0; i < sections->len && mods == NULL; i++)
        mods = xml_find(sections->pdata[i], "mods");
    return mods;
}
