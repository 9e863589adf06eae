#include "ingest/delivery/sibling-pair.h"

#include "base/dating/date-parser.h"
#include "base/file.h"
#include "base/pattern.h"
#include "catalog/records/page-name.h"
#include "imaging/image-format.h"

#define MOST_SIBLINGS_TO_PAIR 6

typedef struct {
    GHashTable *image_stems;
    GHashTable *other_stems;
} Stems;

static void add_stem(Stems *stems, const char *path)
{
    gboolean is_image = image_format_from_extension(file_extension(path)) != IMAGE_FORMAT_NONE;
    g_hash_table_add(is_image ? stems->image_stems : stems->other_stems, page_name_of_file(path));
}

static Stems *stems_new(void)
{
    Stems *stems = g_new(Stems, 1);
    stems->image_stems = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    stems->other_stems = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return stems;
}

static void stems_free(Stems *stems)
{
    g_hash_table_unref(stems->image_stems);
    g_hash_table_unref(stems->other_stems);
    g_free(stems);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Stems, stems_free)

/* Empty for a directory that is clearly a work of its own. */
static Stems *list_stems(const Delivery *delivery, const char *directory)
{
    Stems *stems = stems_new();
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) below = g_ptr_array_new_with_free_func(g_free);
    delivery_list(delivery, directory, files, below, below, NULL);
    g_autofree char *name = g_utf8_make_valid(file_name(directory), -1);
    g_autofree char *path = g_utf8_make_valid(directory, -1);
    if (below->len > 0 || date_find_day(name, &(DateMatch){0}) ||
        pattern_matches("/\\d{4}/\\d\\d/\\d\\d$", path))
        return stems;
    for (guint i = 0; i < files->len; i++)
        add_stem(stems, files->pdata[i]);
    return stems;
}

/* Whether @texts has no images, and mostly files for the images in @images, which have none. */
static gboolean completes(const Stems *texts, const Stems *images)
{
    guint shared = 0;
    GHashTableIter each;
    gpointer stem = NULL;
    g_hash_table_iter_init(&each, texts->other_stems);
    while (g_hash_table_iter_next(&each, &stem, NULL))
        shared += g_hash_table_contains(images->image_stems, stem) &&
                  !g_hash_table_contains(images->other_stems, stem);
    return g_hash_table_size(texts->image_stems) == 0 && shared > 0 &&
           2 * shared >= g_hash_table_size(texts->other_stems);
}

/* Finds the only two of @all of which one completes the other. */
static gboolean find_pair(const GPtrArray *all, guint *texts, guint *images)
{
    guint pairs = 0;
    for (guint i = 0; i < all->len; i++) {
        for (guint j = 0; j < all->len; j++) {
            if (i != j && completes(all->pdata[i], all->pdata[j])) {
                *texts = i;
                *images = j;
                pairs++;
            }
        }
    }
    return pairs == 1;
}

GPtrArray *sibling_pair_take(const Delivery *delivery, const GPtrArray *files,
                             GPtrArray *directories)
{
    GPtrArray *taken = g_ptr_array_new_with_free_func(g_free);
    if (directories->len == 0 || directories->len > MOST_SIBLINGS_TO_PAIR)
        return taken;
    g_autoptr(GPtrArray) all = g_ptr_array_new_with_free_func((GDestroyNotify)stems_free);
    for (guint i = 0; i < directories->len; i++)
        g_ptr_array_add(all, list_stems(delivery, directories->pdata[i]));
    Stems *own = stems_new();
    for (guint i = 0; i < files->len; i++)
        add_stem(own, files->pdata[i]);
    g_ptr_array_add(all, own);

    guint pair[2] = {0};
    if (!find_pair(all, &pair[0], &pair[1]))
        return taken;
    /* The later first, so that taking it out does not move the other. */
    const guint indexes[] = {MAX(pair[0], pair[1]), MIN(pair[0], pair[1])};
    for (gsize i = 0; i < G_N_ELEMENTS(indexes); i++) {
        if (all->pdata[indexes[i]] != own)
            g_ptr_array_add(taken, g_ptr_array_steal_index(directories, indexes[i]));
    }
    return taken;
}
