#include "ingest/fetch/image-info.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/pattern.h"

#include <math.h>

#define USUAL_TILE_SIDE 1024
#define LARGEST_TILE_SIDE 4096

/* 0 if it is absent or absurd. */
static int get_length(const json_t *object, const char *key)
{
    double value = json_number_value(json_object_get(object, key));
    return value >= 1 && value <= LIMIT_SOURCE_SIDE ? (int)value : 0;
}

static char *dump(const json_t *root, const char *key)
{
    g_autoptr(json_t) wrapped = json_pack("[O*]", json_object_get(root, key));
    return jsonutil_to_text(wrapped);
}

static int find_version(const json_t *root)
{
    g_autofree char *context = dump(root, "@context");
    if (strstr(context, "image/3/") != NULL || json_object_get(root, "id") != NULL)
        return 3;
    return strstr(context, "image/2/") != NULL || json_object_get(root, "protocol") != NULL ? 2 : 1;
}

/* Sets `is_limited`, and returns the side of the largest square that is within the limits. */
static int read_limits(const json_t *root, ImageInfo *info)
{
    const json_t *limits =
        info->version == 2 ? json_array_get(json_object_get(root, "profile"), 1) : root;
    if (limits == NULL)
        limits = root;
    int width = get_length(limits, "maxWidth");
    int height = get_length(limits, "maxHeight") > 0 ? get_length(limits, "maxHeight") : width;
    double area = json_number_value(json_object_get(limits, "maxArea"));
    info->is_limited = (width > 0 && info->width > width) ||
                       (height > 0 && info->height > height) ||
                       (area >= 1 && (double)info->width * info->height > area);

    double side = area >= 1 ? MIN(sqrt(area), LARGEST_TILE_SIDE) : LARGEST_TILE_SIDE;
    side = width > 0 ? MIN(side, width) : side;
    return (int)(height > 0 ? MIN(side, height) : side);
}

static int divide_up(int length, int by)
{
    return (length + by - 1) / MAX(by, 1);
}

/* The tiles that the server lists are those that it has at hand. */
static void read_listed_tiles(const json_t *root, ImageInfo *info)
{
    const json_t *all = json_object_get(root, "tiles");
    for (gsize i = 0; i < json_array_size(all); i++) {
        const json_t *tile = json_array_get(all, i);
        const json_t *factors = json_object_get(tile, "scaleFactors");
        int width = get_length(tile, "width");
        int height = get_length(tile, "height") > 0 ? get_length(tile, "height") : width;
        for (gsize j = 0; j < json_array_size(factors) && width > 0; j++) {
            int scale = (int)CLAMP(json_number_value(json_array_get(factors, j)), 1, 1024);
            if (MAX(width, height) > LARGEST_TILE_SIDE || (info->scale > 0 && scale >= info->scale))
                continue;
            info->scale = scale;
            info->tiles = (TileGrid){divide_up(info->width, scale), divide_up(info->height, scale),
                                     width, height};
        }
    }
}

static void read_tiles(const json_t *root, int largest_side, ImageInfo *info)
{
    g_autofree char *profile = dump(root, "profile");
    gboolean gives_any_region = pattern_matches("level[12]|regionByPx", profile);
    read_listed_tiles(root, info);
    gboolean is_too_large = MAX(info->tiles.tile_width, info->tiles.tile_height) > largest_side;
    if (gives_any_region && (info->scale == 0 || is_too_large)) {
        int side = MIN(largest_side, USUAL_TILE_SIDE);
        info->scale = MAX(info->scale, 1);
        info->tiles = (TileGrid){divide_up(info->width, info->scale),
                                 divide_up(info->height, info->scale), side, side};
    }
    TileGrid grid = info->tiles;
    if (info->scale > 0 &&
        (gint64)divide_up(grid.width, grid.tile_width) * divide_up(grid.height, grid.tile_height) >
            LIMIT_TILES)
        info->scale = 0;
}

gboolean image_info_read(GBytes *bytes, const char *name, ImageInfo *info, GError **error)
{
    g_autoptr(json_t) root = jsonutil_parse(bytes, name, error);
    if (root == NULL)
        return FALSE;
    *info = (ImageInfo){.version = find_version(root),
                        .width = get_length(root, "width"),
                        .height = get_length(root, "height")};
    if (info->width == 0 || info->height == 0 ||
        (gint64)info->width * info->height > LIMIT_SOURCE_PIXELS)
        return error_set(error, RECTO_ERROR_INVALID,
                         "it gives no size within the limits of a picture");
    read_tiles(root, read_limits(root, info), info);

    const json_t *sizes = json_object_get(root, "sizes");
    for (gsize i = 0; i < json_array_size(sizes); i++) {
        if (get_length(json_array_get(sizes, i), "width") > info->best_width) {
            info->best_width = get_length(json_array_get(sizes, i), "width");
            info->best_height = get_length(json_array_get(sizes, i), "height");
        }
    }
    return TRUE;
}

char *image_info_url(const ImageInfo *info, const char *service, const char *region,
                     const char *size)
{
    return g_strdup_printf("%s/%s/%s/0/%s.jpg", service, region, size,
                           info->version == 1 ? "native" : "default");
}

char *image_info_size_url(const ImageInfo *info, const char *service, const char *region, int width,
                          int height)
{
    g_autofree char *size = info->version == 3 ? g_strdup_printf("%d,%d", width, height)
                                               : g_strdup_printf("%d,", width);
    return image_info_url(info, service, region, size);
}

char *image_info_tile_url(const ImageInfo *info, const char *service, int x, int y)
{
    int left = x * info->scale;
    int top = y * info->scale;
    int width = MIN(info->tiles.tile_width * info->scale, info->width - left);
    int height = MIN(info->tiles.tile_height * info->scale, info->height - top);
    g_autofree char *region = width == info->width && height == info->height
                                  ? g_strdup("full")
                                  : g_strdup_printf("%d,%d,%d,%d", left, top, width, height);
    return image_info_size_url(info, service, region, divide_up(width, info->scale),
                               divide_up(height, info->scale));
}

char *image_info_find(const char *url)
{
    const GRegex *request =
        pattern_get("/full/(?:full|max|[!^%\\w]*,\\d*|pct:[\\d.]+)/0/(?:default|native|color)"
                    "(?:\\.\\w+)?$");
    if (!g_regex_match(request, url, 0, NULL))
        return NULL;
    return g_regex_replace_literal(request, url, -1, 0, IMAGE_INFO_SUFFIX, 0, NULL);
}
