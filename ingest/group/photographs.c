#include "ingest/group/photographs.h"

#include "base/log.h"
#include "catalog/records/page-name.h"
#include "ingest/embedded/embedded.h"
#include "ingest/group/numbering.h"

static void free_group(gpointer data)
{
    PhotographGroup *group = data;
    g_ptr_array_unref(group->images);
    g_clear_pointer(&group->fields, g_ptr_array_unref);
    g_ptr_array_unref(group->warnings);
    g_free(group);
}

/* What tells works apart; "" if there is nothing. A title such as "Page 3" is dropped, since it is
 * not that of a work. */
static char *summarise(Fields *fields)
{
    const char *title = fields_get(fields, "title");
    g_autofree char *folded = title != NULL ? page_name_fold(title) : NULL;
    if (folded != NULL && numbering_names_a_page(folded))
        fields_remove(fields, "title");

    static const char *const telling[] = {"title", "description", "subject", NULL};
    GString *summary = g_string_new(NULL);
    for (guint i = 0; i < fields->len; i++) {
        if (g_strv_contains(telling, fields_at(fields, i)->name))
            g_string_append_printf(summary, "%s\n", fields_at(fields, i)->value);
    }
    return g_string_free(summary, FALSE);
}

/* The first of @images, which are sizes of one picture, that has a description speaks for all. */
static char *describe(const GPtrArray *images, Fields *fields, GPtrArray *warnings)
{
    g_auto(LogCapture) capture = log_capture(warnings);
    for (guint i = 0; i < images->len; i++) {
        const SourceFile *image = images->pdata[i];
        if (embedded_read(image->path, fields))
            return summarise(fields);
    }
    return g_strdup("");
}

GPtrArray *photographs_group(const GPtrArray *images)
{
    GPtrArray *groups = g_ptr_array_new_with_free_func(free_group);
    g_autoptr(GHashTable) by_summary = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) by_stem = source_file_index_by_stem(images);
    for (guint i = 0; i < images->len; i++) {
        const SourceFile *image = images->pdata[i];
        GPtrArray *sizes = g_hash_table_lookup(by_stem, image->stem);
        if (sizes->pdata[0] != image)
            continue;
        g_autoptr(Fields) fields = fields_new();
        g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
        g_autofree char *summary = describe(sizes, fields, warnings);
        PhotographGroup *group = g_hash_table_lookup(by_summary, summary);
        if (group == NULL) {
            group = g_new(PhotographGroup, 1);
            *group = (PhotographGroup){g_ptr_array_new(),
                                       *summary != '\0' ? g_steal_pointer(&fields) : NULL,
                                       g_ptr_array_new_with_free_func(g_free)};
            g_ptr_array_add(groups, group);
            g_hash_table_insert(by_summary, g_steal_pointer(&summary), group);
        }
        g_ptr_array_extend_and_steal(group->warnings, g_steal_pointer(&warnings));
        g_ptr_array_extend(group->images, sizes, NULL, NULL);
    }
    return groups;
}
