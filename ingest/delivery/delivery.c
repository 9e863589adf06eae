#include "ingest/delivery/delivery.h"

#include "base/file.h"
#include "base/limits.h"
#include "base/log.h"
#include "base/utf8.h"
#include "catalog/records/page-name.h"

#include <sys/stat.h>

Delivery *delivery_new(const char *root, const char *known_as)
{
    Delivery *delivery = g_new0(Delivery, 1);
    delivery->root = g_strdup(root);
    delivery->known_as = g_strdup(known_as);
    delivery->claims = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    delivery->by_stem =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref);
    delivery->mounts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    return delivery;
}

Delivery *delivery_new_remote(const char *known_as, const char *base_url, gboolean is_from_public)
{
    Delivery *delivery = delivery_new(NULL, known_as);
    delivery->downloads = TRUE;
    delivery->base_url = g_strdup(base_url);
    delivery->is_from_public = is_from_public;
    return delivery;
}

void delivery_free(Delivery *delivery)
{
    g_free(delivery->base_url);
    g_free(delivery->root);
    g_free(delivery->known_as);
    g_free(delivery->indexed);
    g_hash_table_unref(delivery->claims);
    g_hash_table_unref(delivery->by_stem);
    g_hash_table_unref(delivery->mounts);
    g_free(delivery);
}

void delivery_mount(Delivery *delivery, const char *scratch, const char *path)
{
    char *known_as = delivery_public_path(delivery, path);
    log_alias_path(scratch, known_as);
    g_hash_table_insert(delivery->mounts, g_strdup(scratch), known_as);
}

void delivery_unmount(Delivery *delivery, const char *scratch)
{
    g_hash_table_remove(delivery->mounts, scratch);
}

/* The mount or root that @path lies in, and what that goes by; or NULL. Both are borrowed. */
static const char *find_base(const Delivery *delivery, const char *path, const char **known_as)
{
    g_autofree char *above = g_strdup(path);
    char *slash = above + strlen(above);
    for (; slash != NULL && g_hash_table_size(delivery->mounts) > 0; slash = strrchr(above, '/')) {
        const char *scratch = NULL;
        *slash = '\0';
        if (g_hash_table_lookup_extended(delivery->mounts, above, (gpointer *)&scratch,
                                         (gpointer *)known_as))
            return scratch;
    }
    *known_as = delivery->known_as;
    return delivery->root != NULL && file_is_within(path, delivery->root) ? delivery->root : NULL;
}

char *delivery_public_path(const Delivery *delivery, const char *path)
{
    if (delivery->base_url != NULL)
        return g_utf8_make_valid(delivery->known_as, -1);
    const char *known_as = NULL;
    const char *base = find_base(delivery, path, &known_as);
    g_autofree char *joined =
        base != NULL ? g_strconcat(known_as, path + strlen(base), NULL) : g_strdup(path);
    return g_utf8_make_valid(joined, -1);
}

gboolean delivery_has_file(const Delivery *delivery, const char *path)
{
    const char *known_as = NULL;
    const char *base = find_base(delivery, path, &known_as);
    g_autofree char *real = base != NULL ? file_real_path(path) : NULL;
    return real != NULL && file_is_within(real, base) && g_file_test(real, G_FILE_TEST_IS_REGULAR);
}

static int compare_paths(gconstpointer a, gconstpointer b)
{
    return utf8_compare_naturally(*(char *const *)a, *(char *const *)b);
}

gboolean delivery_list(const Delivery *delivery, const char *folder, GPtrArray *files,
                       GPtrArray *folders, GPtrArray *refused, GError **error)
{
    g_autoptr(GDir) entries = g_dir_open(folder, 0, error);
    if (entries == NULL)
        return FALSE;
    for (const char *name = NULL; (name = g_dir_read_name(entries)) != NULL;) {
        char *path = g_build_filename(folder, name, NULL);
        struct stat status;
        if (source_file_is_litter(name) || lstat(path, &status) != 0)
            g_free(path);
        else if (S_ISDIR(status.st_mode))
            g_ptr_array_add(folders, path);
        else if (S_ISREG(status.st_mode) || delivery_has_file(delivery, path))
            g_ptr_array_add(files, path);
        else
            g_ptr_array_add(refused, path);
    }
    g_ptr_array_sort(files, compare_paths);
    g_ptr_array_sort(folders, compare_paths);
    return TRUE;
}

static void index_folder(Delivery *delivery, const char *folder, int depth)
{
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) folders = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) refused = g_ptr_array_new_with_free_func(g_free);
    delivery_list(delivery, folder, files, folders, refused, NULL);

    for (guint i = 0; i < files->len; i++) {
        g_autofree char *stem = page_name_of_file(files->pdata[i]);
        GPtrArray *paths = g_hash_table_lookup(delivery->by_stem, stem);
        if (paths == NULL) {
            paths = g_ptr_array_new_with_free_func(g_free);
            g_hash_table_insert(delivery->by_stem, g_steal_pointer(&stem), paths);
        }
        g_ptr_array_add(paths, g_steal_pointer(&files->pdata[i]));
    }
    for (guint i = 0; i < folders->len && depth < LIMIT_FOLDER_DEPTH; i++)
        index_folder(delivery, folders->pdata[i], depth + 1);
}

const GPtrArray *delivery_find_stem(Delivery *delivery, const char *folder, const char *stem)
{
    if (g_strcmp0(delivery->indexed, folder) != 0) {
        g_free(delivery->indexed);
        delivery->indexed = g_strdup(folder);
        g_hash_table_remove_all(delivery->by_stem);
        index_folder(delivery, folder, 0);
    }
    return g_hash_table_lookup(delivery->by_stem, stem);
}

void delivery_claim(Delivery *delivery, const char *path, Claim claim)
{
    if (claim > delivery_get_claim(delivery, path))
        g_hash_table_insert(delivery->claims, g_strdup(path), GINT_TO_POINTER(claim));
}

Claim delivery_get_claim(const Delivery *delivery, const char *path)
{
    return GPOINTER_TO_INT(g_hash_table_lookup(delivery->claims, path));
}

void delivery_forget_claim(Delivery *delivery, const char *path)
{
    g_hash_table_remove(delivery->claims, path);
}
