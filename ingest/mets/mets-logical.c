#include "ingest/mets/mets-logical.h"

#include "catalog/records/page-name.h"

static gboolean has_repeat(const GPtrArray *pointers, GHashTable *seen)
{
    for (guint i = 0; i < pointers->len; i++) {
        const char *file = xml_attribute(pointers->pdata[i], "FILEID");
        if (file != NULL && !g_hash_table_add(seen, (char *)file))
            return TRUE;
    }
    return FALSE;
}

gboolean mets_is_only_logical(const Mets *mets)
{
    if (mets->physical != NULL || mets->logical == NULL)
        return FALSE;
    g_autoptr(GPtrArray) areas = xml_find_all(mets->logical, "area");
    for (guint i = 0; i < areas->len; i++) {
        if (xml_attribute(areas->pdata[i], "BEGIN") || xml_attribute(areas->pdata[i], "COORDS"))
            return TRUE;
    }
    /* Some programs call their one list of pages logical, but such a list names no file twice. */
    g_autoptr(GPtrArray) pointers = xml_find_all(mets->logical, "fptr");
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    return has_repeat(pointers, seen) || has_repeat(areas, seen);
}

static GHashTable *number_stems(const GPtrArray *page_plans)
{
    GHashTable *numbers = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = page_plans->len; i-- > 0;) {
        const PagePlan *plan = page_plans->pdata[i];
        if (page_plan_name(plan) != NULL)
            g_hash_table_insert(numbers, (char *)page_plan_name(plan), GUINT_TO_POINTER(i + 1));
        for (guint j = 0; j < plan->texts->len; j++)
            g_hash_table_insert(numbers, ((SourceFile *)plan->texts->pdata[j])->stem,
                                GUINT_TO_POINTER(i + 1));
    }
    return numbers;
}

/* A file that is on disk must be the page's own, as every issue has a page of that name. */
static gboolean is_of_other_work(const Mets *logical, const char *link, const PagePlan *plan)
{
    g_autoptr(SourceFile) file = locate_exactly(logical->locator, link);
    if (file == NULL || file->type != SOURCE_OCR || plan->texts->len == 0)
        return FALSE;
    for (guint i = 0; i < plan->texts->len; i++) {
        if (g_str_equal(((SourceFile *)plan->texts->pdata[i])->path, file->path))
            return FALSE;
    }
    return TRUE;
}

gboolean mets_match_pages(Mets *logical)
{
    const GPtrArray *page_plans = logical->draft->page_plans;
    g_autoptr(GHashTable) numbers = number_stems(page_plans);
    g_autoptr(GPtrArray) files = xml_find_all(xml_child(logical->root, "fileSec"), "file");
    for (guint i = 0; i < files->len; i++) {
        const char *id = xml_attribute(files->pdata[i], "ID");
        const char *link = mets_file_link(logical, files->pdata[i]);
        g_autofree char *name = locate_file_name(link != NULL ? link : "");
        g_autofree char *stem = page_name_of_file(name);
        guint number = GPOINTER_TO_UINT(g_hash_table_lookup(numbers, stem));
        if (id != NULL && link != NULL && number > 0 &&
            !is_of_other_work(logical, link, page_plans->pdata[number - 1]))
            g_hash_table_insert(logical->page_numbers, (char *)id, GUINT_TO_POINTER(number));
    }
    return 2 * g_hash_table_size(logical->page_numbers) > files->len;
}
