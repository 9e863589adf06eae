#include "imaging/render-tile.h"

#include "imaging/jpegio-stream.h"
#include "imaging/pyramid-tiles.h"

#define HEADER_BYTES 1024
/* A smaller tile costs less to copy than to send apart from its headers. */
#define LEAST_BYTES_IN_PLACE (24 * (guint64)1024)

static gboolean is_tile_region(const Pyramid *pyramid, int level, Box region)
{
    int span = pyramid->tile_size << level;
    return region.x % span == 0 && region.y % span == 0 &&
           region.width == MIN(span, pyramid->width - region.x) &&
           region.height == MIN(span, pyramid->height - region.y);
}

/* Viewers round a level's size up or down. */
static gboolean is_reduction(int wanted, int length, int level)
{
    return wanted == pyramid_reduce(length, level) || wanted == length >> level;
}

static gboolean has_tile_size(const Rendering *rendering, int level)
{
    return (rendering->width_is_derived ||
            is_reduction(rendering->width, rendering->region.width, level)) &&
           (rendering->height_is_derived ||
            is_reduction(rendering->height, rendering->region.height, level));
}

/* Keeps the side as asked where the tile has it, and otherwise, if it is derived, the tile's. */
static int choose_side(int asked, gboolean is_derived, int stored)
{
    return is_derived && asked != stored - 1 ? stored : asked;
}

/* Which tile it is, and how much of it is wanted. */
typedef struct {
    int level, column, row;
    int stored_width, stored_height;
    int width, height;
} Tile;

static gboolean measure_tile(const Pyramid *pyramid, int level, const Rendering *rendering,
                             Tile *tile)
{
    const PyramidLevel *stored = &pyramid->levels[level];
    int left = rendering->region.x >> level;
    int top = rendering->region.y >> level;
    tile->level = level;
    tile->column = left / pyramid->tile_size;
    tile->row = top / pyramid->tile_size;
    tile->stored_width = MIN(pyramid->tile_size, stored->width - left);
    tile->stored_height = MIN(pyramid->tile_size, stored->height - top);
    tile->width = choose_side(rendering->width, rendering->width_is_derived, tile->stored_width);
    tile->height =
        choose_side(rendering->height, rendering->height_is_derived, tile->stored_height);
    return MIN(tile->width, tile->height) >= 1 && tile->width <= tile->stored_width &&
           tile->height <= tile->stored_height;
}

static gboolean find_tile(const Pyramid *pyramid, const Rendering *rendering, Tile *tile)
{
    if (pyramid->has_alpha || !render_is_plain_jpeg(pyramid, rendering))
        return FALSE;
    for (int level = 0; level < pyramid->level_count; level++) {
        if (is_tile_region(pyramid, level, rendering->region) && has_tile_size(rendering, level))
            return measure_tile(pyramid, level, rendering, tile);
    }
    return FALSE;
}

GBytes *render_stored_tile(const Pyramid *pyramid, const Rendering *rendering)
{
    Tile tile;
    if (!find_tile(pyramid, rendering, &tile))
        return NULL;
    /* A tile that cannot be read is left to the renderer, which reports it. */
    g_autoptr(GByteArray) jpeg =
        pyramid_read_tile(pyramid, tile.level, tile.column, tile.row, NULL);
    if (jpeg == NULL)
        return NULL;
    gboolean fits =
        jpegio_stream_trim(jpeg->data, jpeg->len, tile.width, tile.height) ||
        jpegio_stream_trim(jpeg->data, jpeg->len,
                           rendering->width_is_derived ? tile.stored_width : tile.width,
                           rendering->height_is_derived ? tile.stored_height : tile.height);
    return fits ? g_byte_array_free_to_bytes(g_steal_pointer(&jpeg)) : NULL;
}

/* Only at an edge can the JPEG be larger than what is wanted. */
static gboolean is_exact(const Pyramid *pyramid, const Tile *tile, ByteSource *jpeg)
{
    if (tile->width == pyramid->tile_size && tile->height == pyramid->tile_size)
        return TRUE;
    guint8 header[HEADER_BYTES];
    JpegLayout layout;
    return byte_source_read(jpeg, 0, header, sizeof header, NULL) &&
           jpegio_stream_layout(header, sizeof header, &layout) && layout.width == tile->width &&
           layout.height == tile->height;
}

ByteSource *render_tile_in_place(Pyramid *pyramid, const Rendering *rendering)
{
    Tile tile;
    if (!find_tile(pyramid, rendering, &tile))
        return NULL;
    g_autoptr(ByteSource) jpeg = pyramid_open_tile(pyramid, tile.level, tile.column, tile.row);
    if (jpeg == NULL || jpeg->size < LEAST_BYTES_IN_PLACE || !is_exact(pyramid, &tile, jpeg))
        return NULL;
    return g_steal_pointer(&jpeg);
}
