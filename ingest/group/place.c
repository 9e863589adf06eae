#include "ingest/group/place.h"

#include "base/limits.h"
#include "catalog/records/page-name.h"
#include "ingest/plan/naming.h"

typedef struct {
    const Delivery *delivery;
    const char *excluded;
    GPtrArray *places;
} Lister;

static void free_place(gpointer data)
{
    Place *place = data;
    g_free(place->path);
    g_hash_table_unref(place->bare_stems);
    g_ptr_array_unref(place->loose_files);
    g_ptr_array_unref(place->joined);
    g_free(place->counterpart);
    g_free(place);
}

static gboolean may_be_ocr(const char *path)
{
    return format_guess_type(path, NULL) == SOURCE_OCR ||
           format_of_name(path)->type == SOURCE_TABLE;
}

static void sort_files(Place *place, const GPtrArray *paths)
{
    g_autoptr(GHashTable) paired = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < paths->len; i++) {
        SourceType type = format_of_name(paths->pdata[i])->type;
        place->has_pictures |= type == SOURCE_IMAGE || type == SOURCE_PDF;
        if (type == SOURCE_IMAGE)
            g_hash_table_add(place->bare_stems, page_name_of_file(paths->pdata[i]));
    }
    for (guint i = 0; i < paths->len; i++) {
        if (!may_be_ocr(paths->pdata[i]))
            continue;
        g_autofree char *stem = page_name_of_file(paths->pdata[i]);
        if (g_hash_table_remove(place->bare_stems, stem))
            g_hash_table_add(paired, g_steal_pointer(&stem));
        else if (!g_hash_table_contains(paired, stem))
            g_ptr_array_add(place->loose_files, g_strdup(paths->pdata[i]));
    }
}

/* A folder that cannot be read is left to the walk, which reports it. */
static void add_place(Lister *lister, const FolderParts *parts, Place *parent, int depth)
{
    if (depth > LIMIT_FOLDER_DEPTH || g_strcmp0(parts->path, lister->excluded) == 0)
        return;
    g_autoptr(Layout) layout = layout_read(lister->delivery, parts, NULL);
    if (layout == NULL)
        return;
    Place *place = g_new0(Place, 1);
    place->path = g_strdup(layout->path);
    place->parent = parent;
    place->has_pictures = layout->archives->len > 0;
    place->bare_stems = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    place->loose_files = g_ptr_array_new_with_free_func(g_free);
    place->joined = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(lister->places, place);
    sort_files(place, layout->files);

    g_ptr_array_set_size(layout->files, 0);
    for (guint i = 0; i < layout->children->len; i++)
        add_place(lister, layout->children->pdata[i], place, depth + 1);
}

GPtrArray *place_list_all(const Delivery *delivery, const char *excluded)
{
    Lister lister = {delivery, excluded, g_ptr_array_new_with_free_func(free_place)};
    g_autoptr(FolderParts) top = folder_parts_of_directory(delivery->root);
    add_place(&lister, top, NULL, 0);
    return lister.places;
}

gboolean place_has_page_list(Place *place)
{
    for (guint i = 0; i < place->loose_files->len && place->page_list == LIST_UNKNOWN; i++) {
        g_autoptr(SourceFile) file = source_file_new(place->loose_files->pdata[i]);
        if (file->type == SOURCE_METS || file->type == SOURCE_IIIF ||
            file->type == SOURCE_REFUSED_PACKAGE)
            place->page_list = LIST_PRESENT;
    }
    if (place->page_list == LIST_UNKNOWN)
        place->page_list = LIST_ABSENT;
    return place->page_list == LIST_PRESENT;
}

Date place_get_day(Place *place)
{
    if (!place->is_day_known) {
        g_autofree char *path = g_utf8_make_valid(place->path, -1);
        g_auto(IssueName) name = {0};
        naming_read_path(path, &name);
        place->day = name.date;
        place->is_day_known = TRUE;
    }
    return place->day;
}

gboolean place_is_within(const Place *place, const Place *outer)
{
    while (place != NULL && place != outer)
        place = place->parent;
    return place != NULL;
}
