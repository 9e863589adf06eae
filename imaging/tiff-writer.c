#include "imaging/tiff-writer.h"

#include "base/error.h"

#include <errno.h>
#include <stdio.h>
#include <tiff.h>

#define FIRST_DIRECTORY_POINTER 8

typedef struct {
    int width, height;
    GArray *offsets; /* Of little-endian guint64, ready to write. */
    GArray *lengths;
} Level;

typedef struct {
    guint16 tag;
    guint16 type;
    guint64 count;
    guint64 value; /* The values themselves if they fit in 8 bytes, else where they are. */
} Entry;

struct TiffWriter {
    char *path;
    FILE *file;
    guint64 position;
    int failure; /* The first errno. */
    int bands;
    int tile_size;
    GArray *levels;
};

static void put(TiffWriter *writer, const void *data, gsize length)
{
    if (fwrite(data, 1, length, writer->file) != length && writer->failure == 0)
        writer->failure = errno;
    writer->position += length;
}

static void put_number(TiffWriter *writer, guint64 number, gsize bytes)
{
    guint64 little = GUINT64_TO_LE(number);
    put(writer, &little, bytes);
}

static void clear_level(gpointer data)
{
    Level *level = data;
    g_array_unref(level->offsets);
    g_array_unref(level->lengths);
}

TiffWriter *tiff_writer_new(const char *path, int bands, int tile_size, GError **error)
{
    FILE *file = fopen(path, "wbe");
    if (file == NULL) {
        error_from_errno(error, "write", path);
        return NULL;
    }
    TiffWriter *writer = g_new0(TiffWriter, 1);
    writer->path = g_strdup(path);
    writer->file = file;
    writer->bands = bands;
    writer->tile_size = tile_size;
    writer->levels = g_array_new(FALSE, FALSE, sizeof(Level));
    g_array_set_clear_func(writer->levels, clear_level);

    put(writer, "II+\0\x08\0\0\0", FIRST_DIRECTORY_POINTER);
    put_number(writer, 0, 8);
    return writer;
}

void tiff_writer_add_level(TiffWriter *writer, int width, int height)
{
    Level level = {width, height, g_array_new(FALSE, FALSE, sizeof(guint64)),
                   g_array_new(FALSE, FALSE, sizeof(guint64))};
    g_array_append_val(writer->levels, level);
}

void tiff_writer_add_tile(TiffWriter *writer, int level, GBytes *tile)
{
    Level *target = &g_array_index(writer->levels, Level, level);
    guint64 offset = GUINT64_TO_LE(writer->position);
    guint64 length = GUINT64_TO_LE(g_bytes_get_size(tile));
    g_array_append_val(target->offsets, offset);
    g_array_append_val(target->lengths, length);
    put(writer, g_bytes_get_data(tile, NULL), g_bytes_get_size(tile));
}

/* Writes a list that is too long for its entry, and returns the entry's value. */
static guint64 put_list(TiffWriter *writer, const GArray *list)
{
    if (list->len == 1)
        return GUINT64_FROM_LE(g_array_index(list, guint64, 0));
    guint64 start = writer->position;
    put(writer, list->data, list->len * sizeof(guint64));
    return start;
}

static int photometric(int bands)
{
    if (bands <= 2)
        return PHOTOMETRIC_MINISBLACK;
    return bands == 3 ? PHOTOMETRIC_YCBCR : PHOTOMETRIC_RGB;
}

/* Returns where the directory starts. @next is where the following one does, or 0. */
static guint64 put_directory(TiffWriter *writer, guint index, guint64 next)
{
    const Level *level = &g_array_index(writer->levels, Level, index);
    gboolean has_alpha = writer->bands % 2 == 0;
    guint64 eight_bits_each = G_GUINT64_CONSTANT(0x0008000800080008) >> (64 - 16 * writer->bands);
    guint64 offsets = put_list(writer, level->offsets);
    guint64 lengths = put_list(writer, level->lengths);
    const Entry entries[] = {
        {TIFFTAG_SUBFILETYPE, TIFF_LONG, 1, index > 0 ? FILETYPE_REDUCEDIMAGE : 0},
        {TIFFTAG_IMAGEWIDTH, TIFF_LONG, 1, level->width},
        {TIFFTAG_IMAGELENGTH, TIFF_LONG, 1, level->height},
        {TIFFTAG_BITSPERSAMPLE, TIFF_SHORT, writer->bands, eight_bits_each},
        {TIFFTAG_COMPRESSION, TIFF_SHORT, 1,
         has_alpha ? COMPRESSION_ADOBE_DEFLATE : COMPRESSION_JPEG},
        {TIFFTAG_PHOTOMETRIC, TIFF_SHORT, 1, photometric(writer->bands)},
        {TIFFTAG_SAMPLESPERPIXEL, TIFF_SHORT, 1, writer->bands},
        {TIFFTAG_TILEWIDTH, TIFF_LONG, 1, writer->tile_size},
        {TIFFTAG_TILELENGTH, TIFF_LONG, 1, writer->tile_size},
        {TIFFTAG_TILEOFFSETS, TIFF_LONG8, level->offsets->len, offsets},
        {TIFFTAG_TILEBYTECOUNTS, TIFF_LONG8, level->lengths->len, lengths},
        {TIFFTAG_EXTRASAMPLES, TIFF_SHORT, 1, EXTRASAMPLE_ASSOCALPHA}, /* Only with alpha. */
    };
    gsize count = G_N_ELEMENTS(entries) - (has_alpha ? 0 : 1);

    guint64 start = writer->position;
    put_number(writer, count, 8);
    for (gsize i = 0; i < count; i++) {
        put_number(writer, entries[i].tag, 2);
        put_number(writer, entries[i].type, 2);
        put_number(writer, entries[i].count, 8);
        put_number(writer, entries[i].value, 8);
    }
    put_number(writer, next, 8);
    return start;
}

gboolean tiff_writer_finish(TiffWriter *writer, GError **error)
{
    /* Directories start on even bytes. The last comes first, so that each knows the next. */
    put_number(writer, 0, writer->position % 2);
    guint64 next = 0;
    for (guint index = writer->levels->len; index-- > 0;)
        next = put_directory(writer, index, next);

    if (fseek(writer->file, FIRST_DIRECTORY_POINTER, SEEK_SET) != 0 && writer->failure == 0)
        writer->failure = errno;
    put_number(writer, next, 8);
    if (fflush(writer->file) != 0 && writer->failure == 0)
        writer->failure = errno;

    errno = writer->failure;
    return writer->failure == 0 || error_from_errno(error, "write", writer->path);
}

void tiff_writer_free(TiffWriter *writer)
{
    fclose(writer->file);
    g_array_unref(writer->levels);
    g_free(writer->path);
    g_free(writer);
}
