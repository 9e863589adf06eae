#include "ingest/delivery/companions.h"

#include "base/file.h"
#include "catalog/records/page-name.h"
#include "ingest/delivery/folder-role.h"
#include "ingest/identify/format.h"

#include <string.h>

typedef struct {
    GPtrArray *groups;
    GHashTable *by_name;
    char *folder_name;
} Finder;

static void free_companions(gpointer data)
{
    Companions *group = data;
    g_free(group->path);
    g_ptr_array_unref(group->directories);
    g_ptr_array_unref(group->archives);
    g_ptr_array_unref(group->files);
    g_free(group);
}

/* @name is that of the directory or archive at @path, without any extension. */
static Companions *group_for(Finder *finder, const char *path, const char *name)
{
    g_autofree char *base = folder_role_strip(name);
    g_autofree char *key = page_name_fold(base);
    Companions *group = g_hash_table_lookup(finder->by_name, key);
    if (group == NULL) {
        g_autofree char *directory = g_path_get_dirname(path);
        group = g_new0(Companions, 1);
        group->path = g_build_filename(directory, base, NULL);
        group->is_of_folder = *key == '\0' || g_str_equal(key, finder->folder_name);
        group->directories = g_ptr_array_new_with_free_func(g_free);
        group->archives = g_ptr_array_new_with_free_func(g_free);
        group->files = g_ptr_array_new_with_free_func(g_free);
        g_hash_table_insert(finder->by_name, g_steal_pointer(&key), group);
        g_ptr_array_add(finder->groups, group);
    }
    group->has_role |= !g_str_equal(base, name);
    return group;
}

static SourceType type_by_name(const char *path)
{
    return format_of_name(path)->type;
}

/* The group with the longest name that the file's begins with; or NULL. */
static Companions *find_group(const Finder *finder, const char *path)
{
    g_autofree char *name = page_name_fold(file_name(path));
    for (gsize end = strlen(name); end-- > 1;) {
        if (strchr("._- ", name[end]) == NULL)
            continue;
        name[end] = '\0';
        Companions *group = g_hash_table_lookup(finder->by_name, name);
        if (group != NULL)
            return group;
    }
    return NULL;
}

/* Checksums and notes are named after anything, and so show nothing. */
static gboolean has_file_of_work(const GPtrArray *files)
{
    for (guint i = 0; i < files->len; i++) {
        SourceType type = type_by_name(files->pdata[i]);
        if (type == SOURCE_UNKNOWN_DATA || type == SOURCE_IMAGE || type == SOURCE_PDF ||
            type == SOURCE_METADATA)
            return TRUE;
    }
    return FALSE;
}

/* As NAME.mets.xml beside NAME.zip. */
static gboolean has_own_xml(const Companions *group)
{
    g_autofree char *name = page_name_fold(file_name(group->path));
    for (guint i = 0; i < group->files->len; i++) {
        g_autofree char *stem = page_name_of_file(group->files->pdata[i]);
        if (g_str_equal(stem, name) && type_by_name(group->files->pdata[i]) == SOURCE_UNKNOWN_DATA)
            return TRUE;
    }
    return FALSE;
}

/* A companion has one kind of file. With scans and XML, a directory is a work by itself. */
static gboolean is_whole_work(const Delivery *delivery, const char *directory)
{
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) ignored = g_ptr_array_new_with_free_func(g_free);
    delivery_list(delivery, directory, files, ignored, ignored, NULL);
    gboolean has_scan = FALSE;
    gboolean has_data = FALSE;
    for (guint i = 0; i < files->len; i++) {
        has_scan |= type_by_name(files->pdata[i]) == SOURCE_IMAGE;
        has_data |= type_by_name(files->pdata[i]) == SOURCE_UNKNOWN_DATA;
    }
    return has_scan && has_data;
}

static gboolean has_whole_works(const Delivery *delivery, const Companions *group)
{
    guint count = 0;
    for (guint i = 0; i < group->directories->len && group->directories->len > 1; i++)
        count += is_whole_work(delivery, group->directories->pdata[i]);
    return count > 1;
}

static gboolean is_a_set(const Companions *group, const GPtrArray *all_files)
{
    if (!group->has_role)
        return group->archives->len == 1 && group->directories->len == 0 && has_own_xml(group);
    return group->directories->len + group->archives->len > 1 ||
           has_file_of_work(group->is_of_folder ? all_files : group->files);
}

GPtrArray *companions_find(const Delivery *delivery, const char *path, const GPtrArray *directories,
                           const GPtrArray *files)
{
    g_autoptr(GPtrArray) groups = g_ptr_array_new();
    g_autoptr(GHashTable) by_name = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autofree char *folder_name = page_name_fold(file_name(path));
    Finder finder = {groups, by_name, folder_name};

    for (guint i = 0; i < directories->len; i++) {
        const char *directory = directories->pdata[i];
        g_ptr_array_add(group_for(&finder, directory, file_name(directory))->directories,
                        g_strdup(directory));
    }
    g_autoptr(GPtrArray) loose = g_ptr_array_new();
    for (guint i = 0; i < files->len; i++) {
        char *file = files->pdata[i];
        if (type_by_name(file) != SOURCE_ARCHIVE) {
            g_ptr_array_add(loose, file);
            continue;
        }
        g_autofree char *uncompressed = file_name_uncompressed(file);
        g_autofree char *name = file_stem(uncompressed);
        g_ptr_array_add(group_for(&finder, file, name)->archives, g_strdup(file));
    }
    for (guint i = 0; i < loose->len && groups->len > 0; i++) {
        Companions *group = find_group(&finder, loose->pdata[i]);
        if (group != NULL)
            g_ptr_array_add(group->files, g_strdup(loose->pdata[i]));
    }

    GPtrArray *sets = g_ptr_array_new_with_free_func(free_companions);
    for (guint i = 0; i < groups->len; i++) {
        if (is_a_set(groups->pdata[i], loose) && !has_whole_works(delivery, groups->pdata[i]))
            g_ptr_array_add(sets, groups->pdata[i]);
        else
            free_companions(groups->pdata[i]);
    }
    return sets;
}
