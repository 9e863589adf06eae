#include "imaging/pyramid-writer.h"

#include "imaging/jpegio.h"
#include "imaging/pyramid.h"
#include "imaging/tiff-writer.h"

#include <libdeflate.h>
#include <string.h>

#define SMALLEST_LEVEL 128 /* About the smallest thumbnail that viewers ask for. */
#define LARGEST_WHOLE_LEVEL 1500
#define DEFLATE_LEVEL 3

typedef struct {
    int width, height;
    int rows_done;
    gsize stride;
    guint8 *strip; /* The row of tiles being filled. */
} Level;

struct PyramidWriter {
    TiffWriter *tiff;
    int bands;
    GArray *levels;
};

static void clear_level(gpointer level)
{
    g_free(((Level *)level)->strip);
}

PyramidWriter *pyramid_writer_new(const char *path, int width, int height, int bands,
                                  GError **error)
{
    TiffWriter *tiff = tiff_writer_new(path, bands, PYRAMID_TILE_SIZE, error);
    if (tiff == NULL)
        return NULL;
    PyramidWriter *writer = g_new0(PyramidWriter, 1);
    writer->tiff = tiff;
    writer->bands = bands;
    writer->levels = g_array_new(FALSE, FALSE, sizeof(Level));
    g_array_set_clear_func(writer->levels, clear_level);

    for (int index = 0;; index++) {
        Level level = {.width = pyramid_reduce(width, index),
                       .height = pyramid_reduce(height, index)};
        level.stride = (gsize)level.width * bands;
        level.strip = g_malloc_n(MIN(level.height, PYRAMID_TILE_SIZE), level.stride);
        g_array_append_val(writer->levels, level);
        tiff_writer_add_level(tiff, level.width, level.height);
        if (MAX(level.width, level.height) <= SMALLEST_LEVEL)
            return writer;
    }
}

/* Restart markers let a crop skip the rows above it, but keep libjpeg-turbo off its fastest
 * decoder. So the small levels, which are decoded whole for thumbnails, go without. */
static GBytes *encode_jpeg(const Level *level, const guint8 *rows, int width, int height, int bands)
{
    gboolean restarts = MAX(level->width, level->height) > LARGEST_WHOLE_LEVEL;
    g_autoptr(JpegWriter) jpeg = jpegio_writer_new(width, height, bands, restarts);
    jpegio_writer_add_rows(jpeg, rows, level->stride, height);
    return jpegio_writer_finish(jpeg);
}

/* These are never sent as stored, so they are padded as TIFF prescribes. */
static GBytes *encode_deflate(const guint8 *rows, gsize stride, int width, int height, int bands)
{
    gsize tile_stride = (gsize)PYRAMID_TILE_SIZE * bands;
    gsize size = tile_stride * PYRAMID_TILE_SIZE;
    g_autofree guint8 *tile = g_malloc0(size);
    for (int y = 0; y < height; y++)
        memcpy(tile + y * tile_stride, rows + y * stride, (gsize)width * bands);

    struct libdeflate_compressor *deflater = libdeflate_alloc_compressor(DEFLATE_LEVEL);
    gsize room = libdeflate_zlib_compress_bound(deflater, size);
    guint8 *packed = g_malloc(room);
    gsize length = libdeflate_zlib_compress(deflater, tile, size, packed, room);
    libdeflate_free_compressor(deflater);
    return g_bytes_new_take(packed, length);
}

static void write_strip(PyramidWriter *writer, guint index, int height)
{
    const Level *level = &g_array_index(writer->levels, Level, index);
    int bands = writer->bands;
    for (int left = 0; left < level->width; left += PYRAMID_TILE_SIZE) {
        const guint8 *rows = level->strip + (gsize)left * bands;
        int width = MIN(PYRAMID_TILE_SIZE, level->width - left);
        g_autoptr(GBytes) tile = bands % 2 == 0
                                     ? encode_deflate(rows, level->stride, width, height, bands)
                                     : encode_jpeg(level, rows, width, height, bands);
        tiff_writer_add_tile(writer->tiff, (int)index, tile);
    }
}

/* Averages each two by two pixels. An odd last column stands in for its missing neighbour. */
static inline void halve_bands(const guint8 *restrict upper, const guint8 *restrict lower,
                               gsize width, gsize bands, guint8 *restrict half)
{
    for (gsize x = 0; x < width / 2; x++) {
        for (gsize band = 0; band < bands; band++) {
            gsize at = 2 * x * bands + band;
            half[x * bands + band] =
                (upper[at] + upper[at + bands] + lower[at] + lower[at + bands] + 2) / 4;
        }
    }
    for (gsize band = 0; width % 2 == 1 && band < bands; band++) {
        gsize at = (width - 1) * bands + band;
        half[width / 2 * bands + band] = (upper[at] + lower[at] + 1) / 2;
    }
}

/* With the number of bands a constant, the compiler unrolls and vectorises the usual cases. */
static void halve(const guint8 *upper, const guint8 *lower, int width, int bands, guint8 *half)
{
    if (bands == 1)
        halve_bands(upper, lower, width, 1, half);
    else if (bands == 3)
        halve_bands(upper, lower, width, 3, half);
    else
        halve_bands(upper, lower, width, bands, half);
}

static guint8 *next_row(const Level *level)
{
    return level->strip + (level->rows_done % PYRAMID_TILE_SIZE) * level->stride;
}

/* Takes in the row just put at next_row(), and passes every second one up the pyramid. */
static void take_row(PyramidWriter *writer, guint index)
{
    Level *level = &g_array_index(writer->levels, Level, index);
    const guint8 *row = next_row(level);
    int rows_in_strip = level->rows_done % PYRAMID_TILE_SIZE + 1;
    gboolean is_last = ++level->rows_done == level->height;
    gboolean ends_pair = rows_in_strip % 2 == 0;

    if (index + 1 < writer->levels->len && (ends_pair || is_last)) {
        const guint8 *upper = ends_pair ? row - level->stride : row;
        halve(upper, row, level->width, writer->bands, next_row(level + 1));
        take_row(writer, index + 1);
    }
    if (rows_in_strip == PYRAMID_TILE_SIZE || is_last)
        write_strip(writer, index, rows_in_strip);
}

void pyramid_writer_add_row(PyramidWriter *writer, const guint8 *row)
{
    const Level *full = &g_array_index(writer->levels, Level, 0);
    g_assert(full->rows_done < full->height);
    memcpy(next_row(full), row, full->stride);
    take_row(writer, 0);
}

gboolean pyramid_writer_finish(PyramidWriter *writer, GError **error)
{
    const Level *full = &g_array_index(writer->levels, Level, 0);
    g_assert(full->rows_done == full->height);
    return tiff_writer_finish(writer->tiff, error);
}

void pyramid_writer_free(PyramidWriter *writer)
{
    tiff_writer_free(writer->tiff);
    g_array_unref(writer->levels);
    g_free(writer);
}
