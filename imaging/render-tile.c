/* Recognising a request for exactly one stored tile. */
#include "imaging/render.h"

#include "imaging/jpeg-stream.h"

gboolean render_is_plain_jpeg(const Pyramid *pyramid, const Rendering *rendering)
{
    gboolean keeps_tone =
        rendering->tone == TONE_AS_STORED || (rendering->tone == TONE_GREY && pyramid->bands == 1);
    return rendering->format == IMAGE_FORMAT_JPEG && !rendering->mirror &&
           rendering->rotation == 0 && keeps_tone;
}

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

static GBytes *read_trimmed(const Pyramid *pyramid, int level, const Rendering *rendering)
{
    const PyramidLevel *stored = &pyramid->levels[level];
    int left = rendering->region.x >> level;
    int top = rendering->region.y >> level;
    int stored_width = MIN(pyramid->tile_size, stored->width - left);
    int stored_height = MIN(pyramid->tile_size, stored->height - top);
    int width = choose_side(rendering->width, rendering->width_is_derived, stored_width);
    int height = choose_side(rendering->height, rendering->height_is_derived, stored_height);
    if (MIN(width, height) < 1 || width > stored_width || height > stored_height)
        return NULL;

    /* A tile that cannot be read is left to the renderer, which reports it. */
    g_autoptr(GByteArray) tile = pyramid_read_tile(pyramid, level, left / pyramid->tile_size,
                                                   top / pyramid->tile_size, NULL);
    if (tile == NULL)
        return NULL;
    gboolean fits =
        jpeg_stream_trim(tile->data, tile->len, width, height) ||
        jpeg_stream_trim(tile->data, tile->len, rendering->width_is_derived ? stored_width : width,
                         rendering->height_is_derived ? stored_height : height);
    return fits ? g_byte_array_free_to_bytes(g_steal_pointer(&tile)) : NULL;
}

GBytes *render_stored_tile(const Pyramid *pyramid, const Rendering *rendering)
{
    if (pyramid->has_alpha || !render_is_plain_jpeg(pyramid, rendering))
        return NULL;
    for (int level = 0; level < pyramid->level_count; level++) {
        if (is_tile_region(pyramid, level, rendering->region) && has_tile_size(rendering, level))
            return read_trimmed(pyramid, level, rendering);
    }
    return NULL;
}
