#include "ingest/delivery/folder.h"

#include "base/date.h"
#include "base/file.h"
#include "base/limits.h"
#include "base/pattern.h"
#include "base/utf8.h"
#include "catalog/records/page-name.h"
#include "imaging/image-format.h"
#include "ingest/delivery/folder-role.h"

#define MOST_SIBLINGS_TO_PAIR 6

static GPtrArray *path_array(void)
{
    return g_ptr_array_new_with_free_func(g_free);
}

static Folder *folder_new(const char *path)
{
    Folder *folder = g_new0(Folder, 1);
    folder->path = g_strdup(path);
    folder->files = source_file_array();
    folder->refused = path_array();
    folder->children = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    return folder;
}

void folder_free(Folder *folder)
{
    g_free(folder->path);
    g_ptr_array_unref(folder->files);
    g_ptr_array_unref(folder->refused);
    g_ptr_array_unref(folder->children);
    g_free(folder);
}

/* Takes in the files of @directory, and of those below it that only name a role. */
static gboolean absorb(const Delivery *delivery, Folder *folder, const char *directory,
                       GPtrArray *others, int depth, GError **error)
{
    g_autoptr(GPtrArray) files = path_array();
    g_autoptr(GPtrArray) below = path_array();
    if (!delivery_list(delivery, directory, files, below, folder->refused, error))
        return FALSE;
    for (guint i = 0; i < files->len; i++)
        g_ptr_array_add(folder->files, source_file_new(files->pdata[i]));

    for (guint i = 0; i < below->len; i++) {
        if (depth == LIMIT_FOLDER_DEPTH || !folder_role_is_role(file_name(below->pdata[i])))
            g_ptr_array_add(others, g_steal_pointer(&below->pdata[i]));
        else if (!absorb(delivery, folder, below->pdata[i], others, depth + 1, error))
            return FALSE;
    }
    return TRUE;
}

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
    g_autoptr(GPtrArray) files = path_array();
    g_autoptr(GPtrArray) below = path_array();
    delivery_list(delivery, directory, files, below, below, NULL);
    g_autofree char *name = g_utf8_make_valid(file_name(directory), -1);
    if (below->len > 0 || date_find_day(name, &(DateMatch){0}))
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

/* Folders of any names belong together if one has the OCR for the other's images. */
static gboolean absorb_pair(const Delivery *delivery, Folder *folder, GPtrArray *others,
                            GError **error)
{
    if (others->len == 0 || others->len > MOST_SIBLINGS_TO_PAIR)
        return TRUE;
    g_autoptr(GPtrArray) all = g_ptr_array_new_with_free_func((GDestroyNotify)stems_free);
    for (guint i = 0; i < others->len; i++)
        g_ptr_array_add(all, list_stems(delivery, others->pdata[i]));
    Stems *own = stems_new();
    for (guint i = 0; i < folder->files->len; i++)
        add_stem(own, ((SourceFile *)folder->files->pdata[i])->path);
    g_ptr_array_add(all, own);

    guint pair[2] = {0};
    if (!find_pair(all, &pair[0], &pair[1]))
        return TRUE;
    /* The later first, so that taking it out does not move the other. */
    const guint indexes[] = {MAX(pair[0], pair[1]), MIN(pair[0], pair[1])};
    for (gsize i = 0; i < G_N_ELEMENTS(indexes); i++) {
        if (all->pdata[indexes[i]] == own)
            continue;
        g_autofree char *directory = g_ptr_array_steal_index(others, indexes[i]);
        if (!absorb(delivery, folder, directory, others, 0, error))
            return FALSE;
    }
    return TRUE;
}

static int compare_names(gconstpointer a, gconstpointer b)
{
    return utf8_compare_naturally(file_name(*(char *const *)a), file_name(*(char *const *)b));
}

static void group_children(Folder *folder, GPtrArray *others)
{
    g_ptr_array_sort(others, compare_names);
    GPtrArray *group = NULL;
    for (guint i = 0; i < others->len; i++) {
        if (group == NULL || compare_names(&group->pdata[0], &others->pdata[i]) != 0) {
            group = path_array();
            g_ptr_array_add(folder->children, group);
        }
        g_ptr_array_add(group, g_steal_pointer(&others->pdata[i]));
    }
}

/* An empty XML file is taken for a description, unless it stands where a page's OCR would. */
static void find_empty_ocr(Folder *folder)
{
    g_autoptr(GHashTable) page_stems = g_hash_table_new(g_str_hash, g_str_equal);
    gboolean has_ocr = FALSE;
    for (guint i = 0; i < folder->files->len; i++) {
        const SourceFile *file = folder->files->pdata[i];
        if (file->type == SOURCE_IMAGE)
            g_hash_table_add(page_stems, file->stem);
        has_ocr |= file->type == SOURCE_OCR && file->ocr_format != OCR_FORMAT_TEXT;
    }
    for (guint i = 0; i < folder->files->len; i++) {
        SourceFile *file = folder->files->pdata[i];
        if (file->type != SOURCE_METADATA || !file->is_empty)
            continue;
        if (g_hash_table_contains(page_stems, file->stem) ||
            (has_ocr && pattern_matches("(?:^|\\D)\\d{1,4}$|^0\\d+$", file->stem))) {
            file->type = SOURCE_OCR;
            file->ocr_format = OCR_FORMAT_ALTO;
        }
    }
}

Folder *folder_read(const Delivery *delivery, const GPtrArray *directories, GError **error)
{
    g_autoptr(Folder) folder = folder_new(directories->pdata[0]);
    g_autoptr(GPtrArray) others = path_array();
    for (guint i = 0; i < directories->len; i++) {
        if (!absorb(delivery, folder, directories->pdata[i], others, 0, error))
            return NULL;
    }
    if (!absorb_pair(delivery, folder, others, error))
        return NULL;
    group_children(folder, others);
    find_empty_ocr(folder);
    return g_steal_pointer(&folder);
}

static gboolean is_picture(const SourceFile *file)
{
    return file->type == SOURCE_IMAGE || file->type == SOURCE_PDF;
}

static gboolean goes_by_stem(const SourceFile *file)
{
    return is_picture(file) || file->type == SOURCE_OCR || file->type == SOURCE_METADATA;
}

Folder *folder_for_file(const Delivery *delivery, const char *path)
{
    g_autofree char *directory = g_path_get_dirname(path);
    Folder *folder = folder_new(directory);
    SourceFile *file = source_file_new(path);
    g_ptr_array_add(folder->files, file);
    if (!goes_by_stem(file))
        return folder;

    g_autoptr(GPtrArray) beside = path_array();
    g_autoptr(GPtrArray) ignored = path_array();
    delivery_list(delivery, directory, beside, ignored, ignored, NULL);
    for (guint i = 0; i < beside->len; i++) {
        g_autofree char *stem = page_name_of_file(beside->pdata[i]);
        g_autoptr(SourceFile) other =
            g_str_equal(stem, file->stem) ? source_file_new(beside->pdata[i]) : NULL;
        gboolean is_rival = other != NULL && is_picture(file) && is_picture(other);
        if (other != NULL && other->type != file->type && goes_by_stem(other) && !is_rival)
            g_ptr_array_add(folder->files, g_steal_pointer(&other));
    }
    return folder;
}

GPtrArray *folder_unclaimed(const Folder *folder, const Delivery *delivery, SourceType type)
{
    GPtrArray *found = source_file_array();
    for (guint i = 0; i < folder->files->len; i++) {
        SourceFile *file = folder->files->pdata[i];
        if (file->type == type && delivery_get_claim(delivery, file->path) == CLAIM_NONE)
            g_ptr_array_add(found, source_file_ref(file));
    }
    return found;
}
