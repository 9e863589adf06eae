#include "ingest/delivery/locate.h"

#include "base/file.h"
#include "base/limits.h"
#include "base/pattern.h"
#include "catalog/records/page-name.h"
#include "ingest/delivery/folder-role.h"

#include <string.h>

gboolean locate_is_remote(const char *link)
{
    return strstr(link, "://") != NULL && g_ascii_strncasecmp(link, "file:", 5) != 0;
}

/* A path with forward slashes. "file://./a" and "file://a" are relative, whatever RFC 8089 says. */
static char *to_path(const char *link)
{
    if (g_ascii_strncasecmp(link, "file:", 5) == 0)
        link += g_str_has_prefix(link + 5, "//") ? 7 : 5;
    return g_strstrip(g_strdelimit(g_strdup(link), "\\", '/'));
}

static char *unescape(const char *path)
{
    char *unescaped = g_uri_unescape_string(path, NULL);
    return unescaped != NULL ? unescaped : g_strdup(path);
}

char *locate_file_name(const char *link)
{
    g_autofree char *path = to_path(link);
    if (locate_is_remote(link))
        path[strcspn(path, "?#")] = '\0';
    g_auto(GStrv) segments = g_strsplit(path, "/", -1);
    guint count = g_strv_length(segments);
    if (count == 0)
        return g_strdup("");
    /* In an Image API address the name comes before region, size, rotation and quality. */
    gboolean is_iiif = count > 5 && g_str_equal(segments[count - 4], "full") &&
                       g_str_equal(segments[count - 2], "0");
    return unescape(segments[count - (is_iiif ? 5 : 1)]);
}

static SourceFile *try_path(const Locator *locator, const char *base, const char *relative)
{
    g_autofree char *joined = g_build_filename(base, relative, NULL);
    g_autofree char *path = g_canonicalize_filename(joined, "/");
    return delivery_has_file(locator->delivery, path) ? source_file_new(path) : NULL;
}

static SourceFile *try_bases(const Locator *locator, const char *path)
{
    g_autofree char *beside = g_path_get_dirname(locator->file);
    const char *relative_bases[] = {beside, locator->folder->path, NULL};
    /* A leading slash means the delivery's root, of which the work's folder may be one of many. */
    const char *absolute_bases[] = {locator->folder->path, locator->delivery->root, "/", NULL};

    SourceFile *file = NULL;
    for (const char **base = *path == '/' ? absolute_bases : relative_bases;
         *base != NULL && file == NULL; base++)
        file = try_path(locator, *base, path);
    return file;
}

SourceFile *locate_exactly(const Locator *locator, const char *link)
{
    if (locate_is_remote(link) || locator->delivery->base_url != NULL)
        return NULL;
    g_autofree char *path = to_path(link);
    g_autofree char *unescaped = unescape(path);
    SourceFile *file = try_bases(locator, path);
    return file != NULL || g_str_equal(path, unescaped) ? file : try_bases(locator, unescaped);
}

SourceFile *locate_by_ending(const Locator *locator, const char *link)
{
    SourceFile *file = locate_exactly(locator, link);
    const char *slash = strchr(link, '/');
    for (int tries = 0; file == NULL && slash != NULL && tries < LIMIT_FOLDER_DEPTH; tries++) {
        file = slash[1] != '/' ? locate_exactly(locator, slash + 1) : NULL;
        slash = strchr(slash + 1, '/');
    }
    return file;
}

/* The folders of @path that tell works apart, so "a" for "./images/a/1.jpg". */
static char *work_folders(const char *path, const char *group)
{
    g_autofree char *folded_path = page_name_fold(path);
    g_auto(GStrv) segments = g_strsplit(folded_path, "/", -1);
    GString *kept = g_string_new(NULL);
    for (char **segment = segments; segment[0] != NULL && segment[1] != NULL; segment++) {
        if (**segment != '\0' && !g_str_equal(*segment, ".") && !folder_role_is_role(*segment) &&
            (group == NULL || g_ascii_strcasecmp(*segment, group) != 0))
            g_string_append_printf(kept, "%s/", *segment);
    }
    return g_string_free(kept, FALSE);
}

typedef struct {
    char *name;
    char *folders; /* NULL if the link's own say nothing about this disk. */
    const char *group;
} Wanted;

/* Higher is better. */
static int score(const Wanted *wanted, const SourceFile *file)
{
    g_autofree char *name = page_name_fold(file_name(file->path));
    g_autofree char *parent = g_path_get_dirname(file->path);
    Grade grade = folder_role_grade_of_file(file->path);
    gboolean is_in_group =
        wanted->group != NULL && g_ascii_strcasecmp(file_name(parent), wanted->group) == 0;
    return (int)grade + 4 * g_str_equal(name, wanted->name) + 8 * is_in_group +
           16 * (grade > GRADE_THUMBNAIL);
}

static SourceFile *choose(const Wanted *wanted, const GPtrArray *files, SourceType type)
{
    SourceFile *best = NULL;
    for (guint i = 0; i < files->len; i++) {
        SourceFile *file = files->pdata[i];
        if (file->type == type && (best == NULL || score(wanted, file) > score(wanted, best)))
            best = file;
    }
    return best != NULL ? source_file_ref(best) : NULL;
}

/* Among the folders below the work's own, which may as well be those of other works. */
static SourceFile *find_below(const Locator *locator, const Wanted *wanted, const char *stem,
                              SourceType type)
{
    const char *top = locator->folder->path;
    const GPtrArray *paths = delivery_find_stem(locator->delivery, top, stem);
    g_autoptr(GPtrArray) files = source_file_array();
    g_autoptr(GPtrArray) in_place = g_ptr_array_new();
    for (guint i = 0; paths != NULL && i < paths->len; i++) {
        g_autoptr(SourceFile) file = source_file_new(paths->pdata[i]);
        g_autofree char *folders = work_folders(file->path + strlen(top), wanted->group);
        if (file->type != type)
            continue;
        if (g_str_equal(folders, wanted->folders != NULL ? wanted->folders : ""))
            g_ptr_array_add(in_place, file);
        g_ptr_array_add(files, g_steal_pointer(&file));
    }
    /* A bare name may mean a file in any folder, if only one has it. */
    gboolean is_only_one = wanted->folders == NULL && files->len == 1;
    return choose(wanted, is_only_one ? files : in_place, type);
}

/* Whether each of @folders, as work_folders() gives them, is such as NAME_tif. */
static gboolean are_companions(const char *folders)
{
    g_auto(GStrv) names = g_strsplit(folders, "/", -1);
    for (char **name = names; *name != NULL && **name != '\0'; name++) {
        g_autofree char *base = folder_role_strip(*name);
        if (g_str_equal(base, *name))
            return FALSE;
    }
    return TRUE;
}

SourceFile *locate_by_stem(const Locator *locator, const char *link, const char *group,
                           SourceType type)
{
    if (locator->delivery->base_url != NULL)
        return NULL;
    g_autofree char *path = to_path(link);
    g_autofree char *name = locate_file_name(link);
    g_autofree char *stem = page_name_of_file(name);
    g_autofree char *folded_name = page_name_fold(name);
    gboolean is_relative = !locate_is_remote(link) && *path != '/' && strchr(path, ':') == NULL;
    g_autofree char *folders =
        is_relative && strchr(path, '/') != NULL ? work_folders(path, group) : NULL;

    Wanted wanted = {folded_name, folders, group};
    const GPtrArray *own = folder_find_stem(locator->folder, stem);
    gboolean is_own = folders == NULL || *folders == '\0';
    SourceFile *file = is_own ? choose(&wanted, own, type) : NULL;
    if (file == NULL)
        file = find_below(locator, &wanted, stem, type);
    return file == NULL && !is_own && are_companions(folders) ? choose(&wanted, own, type) : file;
}

char *locate_url(const Locator *locator, const char *link)
{
    const Delivery *delivery = locator->delivery;
    if (!delivery->downloads)
        return NULL;
    g_autofree char *trimmed = g_strstrip(g_strdup(link));
    g_autofree char *url = g_strdup(trimmed);
    if (delivery->base_url != NULL && !locate_is_remote(trimmed)) {
        g_free(url);
        url = g_uri_resolve_relative(delivery->base_url, g_strdelimit(trimmed, "\\", '/'),
                                     G_URI_FLAGS_ENCODED | G_URI_FLAGS_PARSE_RELAXED, NULL);
    }
    return url != NULL && pattern_matches("^https?://", url) ? g_steal_pointer(&url) : NULL;
}

char *locate_page_name(const char *link)
{
    g_autofree char *name = locate_file_name(link);
    g_autofree char *stem = page_name_of_file(name);
    /* As get.php?page=7. */
    const char *query = locate_is_remote(link) ? strchr(link, '?') : NULL;
    gboolean is_named = format_of_name(name)->type == SOURCE_IMAGE;
    return query == NULL || is_named ? g_steal_pointer(&stem) : g_strconcat(stem, query, NULL);
}
