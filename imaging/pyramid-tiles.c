#include "imaging/pyramid-tiles.h"

#include "base/error.h"
#include "imaging/jpegio.h"

#include <libdeflate.h>
#include <string.h>

#define START_OF_IMAGE_BYTES 2

GByteArray *pyramid_read_tile(const Pyramid *pyramid, int level, int column, int row,
                              GError **error)
{
    const PyramidLevel *stored = &pyramid->levels[level];
    gsize index = (gsize)row * stored->columns + column;
    gsize length = stored->lengths[index];
    gsize prefix_length = stored->prefix != NULL ? g_bytes_get_size(stored->prefix) : 0;
    gsize start = prefix_length > 0 ? prefix_length - START_OF_IMAGE_BYTES : 0;

    g_autofree guint8 *tile = g_malloc(start + length);
    if (!byte_source_read(pyramid->source, stored->offsets[index], tile + start, length, error))
        return NULL;
    if (prefix_length > 0)
        memcpy(tile, g_bytes_get_data(stored->prefix, NULL), prefix_length);
    return g_byte_array_new_take(g_steal_pointer(&tile), start + length);
}

ByteSource *pyramid_open_tile(Pyramid *pyramid, int level, int column, int row)
{
    const PyramidLevel *stored = &pyramid->levels[level];
    gsize index = (gsize)row * stored->columns + column;
    if (stored->prefix != NULL || pyramid->source->find_file == NULL)
        return NULL;
    return byte_source_new_part(pyramid->source, stored->offsets[index], stored->lengths[index],
                                pyramid_ref(pyramid), (GDestroyNotify)pyramid_unref);
}

int pyramid_channels(const Pyramid *pyramid)
{
    return pyramid->bands == 1 ? 1 : 4;
}

static void copy_as_rgba(const guint8 *samples, int bands, int count, guint8 *pixels)
{
    if (bands == 4) {
        memcpy(pixels, samples, (gsize)count * 4);
        return;
    }
    for (int x = 0; x < count; x++, samples += 2, pixels += 4) {
        memset(pixels, samples[0], 3);
        pixels[3] = samples[1];
    }
}

static gboolean inflate_part(const Pyramid *pyramid, const GByteArray *tile, Box part, guint8 *rows,
                             gsize stride, GError **error)
{
    gsize tile_stride = (gsize)pyramid->tile_size * pyramid->bands;
    gsize size = tile_stride * pyramid->tile_size;
    g_autofree guint8 *samples = g_malloc(size);

    struct libdeflate_decompressor *inflater = libdeflate_alloc_decompressor();
    enum libdeflate_result result =
        libdeflate_zlib_decompress(inflater, tile->data, tile->len, samples, size, NULL);
    libdeflate_free_decompressor(inflater);
    if (result != LIBDEFLATE_SUCCESS)
        return error_set(error, RECTO_ERROR_FAILED, "a tile is damaged");

    const guint8 *first = samples + part.y * tile_stride + (gsize)part.x * pyramid->bands;
    for (int y = 0; y < part.height; y++)
        copy_as_rgba(first + y * tile_stride, pyramid->bands, part.width, rows + y * stride);
    return TRUE;
}

/* Decodes what one tile holds of @part into its place in @rows. */
static gboolean decode_tile(const Pyramid *pyramid, int level, int column, int row, Box part,
                            guint8 *rows, gsize stride, GError **error)
{
    g_autoptr(GByteArray) tile = pyramid_read_tile(pyramid, level, column, row, error);
    if (tile == NULL)
        return FALSE;

    int size = pyramid->tile_size;
    int channels = pyramid_channels(pyramid);
    Box shared = box_intersect(part, (Box){column * size, row * size, size, size});
    Box in_tile = {shared.x - column * size, shared.y - row * size, shared.width, shared.height};
    guint8 *place = rows + (shared.y - part.y) * stride + (gsize)(shared.x - part.x) * channels;
    if (pyramid->has_alpha)
        return inflate_part(pyramid, tile, in_tile, place, stride, error);
    return jpegio_decode_part(tile, in_tile, channels, place, stride, error);
}

gboolean pyramid_decode(const Pyramid *pyramid, int level, Box part, guint8 *rows, gsize stride,
                        GError **error)
{
    int size = pyramid->tile_size;
    for (int row = part.y / size; row * size < part.y + part.height; row++) {
        for (int column = part.x / size; column * size < part.x + part.width; column++) {
            if (!decode_tile(pyramid, level, column, row, part, rows, stride, error)) {
                g_prefix_error(error, "%s: ", pyramid->source->name);
                return FALSE;
            }
        }
    }
    return TRUE;
}
