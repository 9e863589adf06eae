#include "ingest/mapping/xml-path.h"

static GPtrArray *take_step(const GPtrArray *from, const char *step, gboolean is_deep)
{
    const char *name = g_str_equal(step, "*") ? NULL : step;
    GPtrArray *found = g_ptr_array_new();
    for (guint i = 0; i < from->len; i++) {
        if (is_deep) {
            g_ptr_array_extend_and_steal(found, xml_find_all(from->pdata[i], name));
            continue;
        }
        xml_for_each (child, from->pdata[i], name)
            g_ptr_array_add(found, child);
    }
    return found;
}

GPtrArray *xml_path_select(const xmlNode *node, const char *path)
{
    g_auto(GStrv) steps = g_strsplit(path, "/", -1);
    GPtrArray *found = g_ptr_array_new();
    g_ptr_array_add(found, (xmlNode *)node);
    for (guint i = 0; steps[i] != NULL && found->len > 0; i++) {
        if (*steps[i] == '\0')
            continue;
        g_autoptr(GPtrArray) from = found;
        found = take_step(from, steps[i], i > 0 && *steps[i - 1] == '\0');
    }
    return found;
}

xmlNode *xml_path_find(const xmlNode *node, const char *path)
{
    g_autoptr(GPtrArray) found = xml_path_select(node, path);
    return found->len > 0 ? found->pdata[0] : NULL;
}

char *xml_path_text(const xmlNode *node, const char *path)
{
    g_autoptr(GPtrArray) found = xml_path_select(node, path);
    char *text = NULL;
    for (guint i = 0; i < found->len && text == NULL; i++)
        text = xml_text(found->pdata[i]);
    return text;
}
