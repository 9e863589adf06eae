#include "ingest/delivery/layout.h"

#include "base/file.h"
#include "base/limits.h"
#include "base/utf8.h"
#include "ingest/delivery/companions.h"
#include "ingest/delivery/folder-role.h"
#include "ingest/delivery/sibling-pair.h"

typedef struct {
    const Delivery *delivery;
    Layout *layout;
    GPtrArray *others; /* Directories that have not been taken in. */
} Reader;

static GPtrArray *path_array(void)
{
    return g_ptr_array_new_with_free_func(g_free);
}

FolderParts *folder_parts_new(const char *path)
{
    FolderParts *parts = g_new(FolderParts, 1);
    *parts = (FolderParts){g_strdup(path), path_array(), path_array()};
    return parts;
}

FolderParts *folder_parts_of_directory(const char *directory)
{
    FolderParts *parts = folder_parts_new(directory);
    g_ptr_array_add(parts->directories, g_strdup(directory));
    return parts;
}

void folder_parts_free(FolderParts *parts)
{
    g_free(parts->path);
    g_ptr_array_unref(parts->directories);
    g_ptr_array_unref(parts->files);
    g_free(parts);
}

void layout_free(Layout *layout)
{
    g_free(layout->path);
    g_ptr_array_unref(layout->files);
    g_ptr_array_unref(layout->archives);
    g_ptr_array_unref(layout->refused);
    g_ptr_array_unref(layout->children);
    g_free(layout);
}

static void add_copies(GPtrArray *paths, const GPtrArray *more)
{
    for (guint i = 0; i < more->len; i++)
        g_ptr_array_add(paths, g_strdup(more->pdata[i]));
}

/* Takes in the files of @directory, and of those below it that only name a role. */
static gboolean absorb(Reader *reader, const char *directory, int depth, GError **error)
{
    g_autoptr(GPtrArray) files = path_array();
    g_autoptr(GPtrArray) below = path_array();
    if (!delivery_list(reader->delivery, directory, files, below, reader->layout->refused, error))
        return FALSE;
    g_ptr_array_extend_and_steal(reader->layout->files, g_steal_pointer(&files));

    for (guint i = 0; i < below->len; i++) {
        if (depth == LIMIT_FOLDER_DEPTH || !folder_role_is_role(file_name(below->pdata[i])))
            g_ptr_array_add(reader->others, g_steal_pointer(&below->pdata[i]));
        else if (!absorb(reader, below->pdata[i], depth + 1, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean absorb_all(Reader *reader, const GPtrArray *directories, GError **error)
{
    for (guint i = 0; i < directories->len; i++) {
        if (!absorb(reader, directories->pdata[i], 0, error))
            return FALSE;
    }
    return TRUE;
}

void layout_remove_paths(GPtrArray *paths, GHashTable *unwanted)
{
    guint kept = 0;
    for (guint i = 0; i < paths->len; i++) {
        g_autofree char *path = g_steal_pointer(&paths->pdata[i]);
        if (!g_hash_table_contains(unwanted, path))
            paths->pdata[kept++] = g_steal_pointer(&path);
    }
    g_ptr_array_set_size(paths, (int)kept);
}

static void add_to_set(GHashTable *set, const GPtrArray *paths)
{
    for (guint i = 0; i < paths->len; i++)
        g_hash_table_add(set, paths->pdata[i]);
}

/* The companions are this very work if they are named for it, or if there is no other. */
static gboolean absorb_companions(Reader *reader, GError **error)
{
    Layout *layout = reader->layout;
    g_autoptr(GPtrArray) groups =
        companions_find(reader->delivery, layout->path, reader->others, layout->files);
    g_autoptr(GPtrArray) directories = g_ptr_array_new();
    for (guint i = 0; i < groups->len; i++) {
        const Companions *group = groups->pdata[i];
        gboolean is_only_work = groups->len == 1 && group->directories->len == reader->others->len;
        if (!group->is_of_folder && !is_only_work)
            continue;
        g_ptr_array_extend(directories, group->directories, NULL, NULL);
        add_copies(layout->archives, group->archives);
    }
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    add_to_set(taken, directories);
    layout_remove_paths(reader->others, taken);
    return absorb_all(reader, directories, error);
}

/* Each other set of companions is a work of its own, with the files that are named for it. */
static void split_off_companions(Reader *reader)
{
    Layout *layout = reader->layout;
    /* Then the files that are named for those are this folder's too. */
    if (layout->archives->len > 0)
        return;
    g_autoptr(GPtrArray) groups =
        companions_find(reader->delivery, layout->path, reader->others, layout->files);
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < groups->len; i++) {
        const Companions *group = groups->pdata[i];
        if (group->is_of_folder)
            continue;
        FolderParts *parts = folder_parts_new(group->path);
        add_copies(parts->directories, group->directories);
        add_copies(parts->files, group->archives);
        add_copies(parts->files, group->files);
        add_to_set(taken, parts->directories);
        add_to_set(taken, parts->files);
        g_ptr_array_add(layout->children, parts);
    }
    layout_remove_paths(reader->others, taken);
    layout_remove_paths(layout->files, taken);
}

static int compare_names(gconstpointer a, gconstpointer b)
{
    return utf8_compare_naturally(file_name(*(char *const *)a), file_name(*(char *const *)b));
}

static void group_children(Layout *layout, GPtrArray *others)
{
    g_ptr_array_sort(others, compare_names);
    FolderParts *group = NULL;
    for (guint i = 0; i < others->len; i++) {
        if (group == NULL || compare_names(&group->path, &others->pdata[i]) != 0) {
            group = folder_parts_new(others->pdata[i]);
            g_ptr_array_add(layout->children, group);
        }
        g_ptr_array_add(group->directories, g_steal_pointer(&others->pdata[i]));
    }
}

Layout *layout_read(const Delivery *delivery, const FolderParts *parts, GError **error)
{
    g_autoptr(Layout) layout = g_new(Layout, 1);
    *layout = (Layout){g_strdup(parts->path), path_array(), path_array(), path_array(),
                       g_ptr_array_new_with_free_func((GDestroyNotify)folder_parts_free)};
    g_autoptr(GPtrArray) others = path_array();
    Reader reader = {delivery, layout, others};
    add_copies(layout->files, parts->files);
    if (!absorb_all(&reader, parts->directories, error) || !absorb_companions(&reader, error))
        return NULL;
    g_autoptr(GPtrArray) pair = sibling_pair_take(delivery, layout->files, others);
    if (!absorb_all(&reader, pair, error))
        return NULL;
    split_off_companions(&reader);
    group_children(layout, others);
    return g_steal_pointer(&layout);
}
