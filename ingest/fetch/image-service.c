#include "ingest/fetch/image-service.h"

#include "base/error.h"
#include "base/file.h"
#include "base/log.h"
#include "ingest/fetch/image-info.h"

#include <glib/gstdio.h>

typedef struct {
    Fetcher *fetcher;
    Workers *workers;
    Link service;
    ImageInfo info;
    char *best_path; /* The largest picture so far. */
    int best_width;
    GError *error; /* The first. */
} Search;

static void clear_search(Search *search)
{
    link_clear(&search->service);
    g_free(search->best_path);
    g_clear_error(&search->error);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Search, clear_search)

static GError **first_error(Search *search)
{
    return search->error == NULL ? &search->error : NULL;
}

/* Servers send less than is asked for without saying so, so each picture is measured. */
static void consider(Search *search, const char *path)
{
    int width = 0;
    int height = 0;
    if (stitch_measure(search->workers, path, &width, &height, first_error(search)) &&
        width > search->best_width && g_rename(path, search->best_path) == 0)
        search->best_width = width;
    else
        g_unlink(path);
}

/* Takes over @url. */
static void try_whole(Search *search, char *url)
{
    g_auto(Link) link = {url, search->service.is_from_public};
    g_autofree char *path = g_strdup_printf("%s-%08x", search->best_path, g_str_hash(url));
    if (fetcher_save(search->fetcher, &link, path, first_error(search)))
        consider(search, path);
}

static gboolean fetch_tiles(Search *search, const char *folder, GError **error)
{
    TileGrid grid = search->info.tiles;
    for (int y = 0; y < grid.height; y += grid.tile_height) {
        for (int x = 0; x < grid.width; x += grid.tile_width) {
            g_autofree char *path = stitch_tile_path(folder, x, y);
            g_auto(Link) link = {image_info_tile_url(&search->info, search->service.url, x, y),
                                 search->service.is_from_public};
            if (file_size(path) == 0 && !fetcher_save(search->fetcher, &link, path, error))
                return FALSE;
        }
    }
    return TRUE;
}

/* Tiles that have come are kept for the next run, unless they have been tried. */
static void try_tiles(Search *search)
{
    g_autofree char *folder = g_strconcat(search->best_path, "-tiles", NULL);
    g_autofree char *path = g_strconcat(search->best_path, "-stitched", NULL);
    if (!file_make_folder(folder, first_error(search)) ||
        !fetch_tiles(search, folder, first_error(search)))
        return;
    if (stitch_tiles(search->workers, folder, search->info.tiles, path, first_error(search)))
        consider(search, path);
    file_remove_tree(folder);
}

static gboolean is_better(const Search *search, int width)
{
    return width > search->best_width + 1;
}

static void find_best(Search *search)
{
    const ImageInfo *info = &search->info;
    const char *service = search->service.url;
    if (!info->is_limited)
        try_whole(search,
                  image_info_url(info, service, "full", info->version == 3 ? "max" : "full"));
    if (info->scale > 0 && is_better(search, info->tiles.width))
        try_tiles(search);
    gboolean has_tried_max = info->version == 3 && !info->is_limited;
    if (!has_tried_max && is_better(search, info->width))
        try_whole(search, image_info_url(info, service, "full", "max"));
    if (is_better(search, info->best_width))
        try_whole(search,
                  image_info_size_url(info, service, "full", info->best_width, info->best_height));
}

static gboolean read_info(Search *search, const Link *link, GError **error)
{
    g_autofree char *path = g_strconcat(search->best_path, ".json", NULL);
    if (!fetcher_save_text(search->fetcher, link, path, &search->service, error))
        return FALSE;
    /* The `id` in it is often wrong behind a proxy, but where it came from is not. */
    if (!g_str_has_suffix(search->service.url, IMAGE_INFO_SUFFIX)) {
        g_free(search->service.url);
        search->service.url = g_strdup(link->url);
    }
    search->service.url[strlen(search->service.url) - strlen(IMAGE_INFO_SUFFIX)] = '\0';
    g_autoptr(GBytes) bytes = file_read(path, error);
    g_unlink(path);
    return bytes != NULL && image_info_read(bytes, "its answer", &search->info, error);
}

gboolean image_service_save(Fetcher *fetcher, Workers *workers, const Link *info, const char *path,
                            GError **error)
{
    g_auto(Search) search = {
        .fetcher = fetcher, .workers = workers, .best_path = g_strconcat(path, "-best", NULL)};
    if (!read_info(&search, info, error))
        return FALSE;
    find_best(&search);
    const char *cause = search.error != NULL ? search.error->message : "the server allows no more";
    if (search.best_width == 0)
        return error_set(error, RECTO_ERROR_INVALID, "%s", cause);
    if (is_better(&search, search.info.width))
        log_warning("%s: only %d of its %d pixels across could be fetched (%s)", search.service.url,
                    search.best_width, search.info.width, cause);
    return g_rename(search.best_path, path) == 0 || error_from_errno(error, "save", path);
}
