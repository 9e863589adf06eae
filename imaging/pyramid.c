#include "imaging/pyramid.h"

#include "base/error.h"
#include "base/limits.h"
#include "imaging/tiff-file.h"

#include <string.h>

#define MOST_LEVELS 20
#define SMALLEST_TILE 64
#define LARGEST_TILE 2048
#define LARGEST_TOP_LEVEL 1024 /* A thumbnail decodes all of the smallest level. */
#define LARGEST_TILE_BYTES (32 * MEBIBYTE)

/* What must be the same at every level. */
typedef struct {
    guint32 tile_size;
    guint16 bands;
    gboolean has_alpha;
} Encoding;

static guint16 get_short(TIFF *tiff, guint32 tag)
{
    guint16 value = 0;
    TIFFGetFieldDefaulted(tiff, tag, &value);
    return value;
}

static guint32 get_long(TIFF *tiff, guint32 tag)
{
    guint32 value = 0;
    TIFFGetField(tiff, tag, &value);
    return value;
}

/* Tiles leave without their profile, so any but sRGB would change the colours. */
static gboolean has_other_profile(TIFF *tiff)
{
    static const char ascii[] = "sRGB";
    static const char utf16[] = "s\0R\0G\0B";
    guint32 length = 0;
    void *profile = NULL;
    if (!TIFFGetField(tiff, TIFFTAG_ICCPROFILE, &length, &profile))
        return FALSE;
    return memmem(profile, length, ascii, sizeof ascii - 1) == NULL &&
           memmem(profile, length, utf16, sizeof utf16 - 1) == NULL;
}

static gboolean has_premultiplied_alpha(TIFF *tiff)
{
    guint16 count = 0;
    guint16 *kinds = NULL;
    return TIFFGetField(tiff, TIFFTAG_EXTRASAMPLES, &count, &kinds) && count == 1 &&
           kinds[0] == EXTRASAMPLE_ASSOCALPHA;
}

static gboolean is_ready_to_show(TIFF *tiff, const Encoding *encoding)
{
    guint16 photometric = get_short(tiff, TIFFTAG_PHOTOMETRIC);
    guint16 compression = get_short(tiff, TIFFTAG_COMPRESSION);
    int colours = encoding->bands - encoding->has_alpha;
    gboolean is_grey = colours == 1 && photometric == PHOTOMETRIC_MINISBLACK;
    gboolean is_colour =
        colours == 3 && (photometric == PHOTOMETRIC_RGB || photometric == PHOTOMETRIC_YCBCR);
    gboolean has_our_codec = encoding->has_alpha
                                 ? compression == COMPRESSION_ADOBE_DEFLATE &&
                                       get_short(tiff, TIFFTAG_PREDICTOR) == PREDICTOR_NONE
                                 : compression == COMPRESSION_JPEG;

    return (is_grey || is_colour) && has_our_codec && get_short(tiff, TIFFTAG_BITSPERSAMPLE) == 8 &&
           get_short(tiff, TIFFTAG_PLANARCONFIG) == PLANARCONFIG_CONTIG &&
           get_short(tiff, TIFFTAG_ORIENTATION) == ORIENTATION_TOPLEFT && !has_other_profile(tiff);
}

static gboolean read_encoding(TIFF *tiff, Encoding *encoding)
{
    encoding->tile_size = get_long(tiff, TIFFTAG_TILEWIDTH);
    encoding->bands = get_short(tiff, TIFFTAG_SAMPLESPERPIXEL);
    encoding->has_alpha = has_premultiplied_alpha(tiff);
    return encoding->tile_size >= SMALLEST_TILE && encoding->tile_size <= LARGEST_TILE &&
           encoding->tile_size == get_long(tiff, TIFFTAG_TILELENGTH) &&
           is_ready_to_show(tiff, encoding);
}

/* TIFF keeps the tables that tiles share apart, and says only in a tag that tiles are RGB. */
static GBytes *read_prefix(TIFF *tiff)
{
    static const guint8 start_of_image[] = {0xff, 0xd8};
    static const guint8 adobe_rgb[] = {0xff, 0xee, 0,   14, 'A', 'd', 'o', 'b',
                                       'e',  0,    100, 0,  0,   0,   0,   0};
    guint32 length = 0;
    const guint8 *tables = NULL;
    gboolean has_tables = TIFFGetField(tiff, TIFFTAG_JPEGTABLES, &length, &tables) && length > 4;
    gboolean is_rgb = get_short(tiff, TIFFTAG_PHOTOMETRIC) == PHOTOMETRIC_RGB;
    if (!has_tables && !is_rgb)
        return NULL;

    GByteArray *prefix = g_byte_array_new();
    g_byte_array_append(prefix, start_of_image, sizeof start_of_image);
    if (is_rgb)
        g_byte_array_append(prefix, adobe_rgb, sizeof adobe_rgb);
    if (has_tables)
        g_byte_array_append(prefix, tables + 2, length - 4); /* Less its own start and end. */
    return g_byte_array_free_to_bytes(prefix);
}

static gboolean read_tiles(TIFF *tiff, guint64 file_size, PyramidLevel *level)
{
    gsize count = (gsize)level->columns * level->rows;
    level->offsets = g_new(guint64, count);
    level->lengths = g_new(guint32, count);
    for (gsize i = 0; i < count; i++) {
        guint64 offset = TIFFGetStrileOffset(tiff, i);
        guint64 length = TIFFGetStrileByteCount(tiff, i);
        if (length < 4 || length > LARGEST_TILE_BYTES || offset > file_size ||
            length > file_size - offset)
            return FALSE;
        level->offsets[i] = offset;
        level->lengths[i] = length;
    }
    return TRUE;
}

static gboolean is_next_level(const Pyramid *pyramid, TIFF *tiff)
{
    Encoding encoding;
    int level = pyramid->level_count;
    gint64 width = get_long(tiff, TIFFTAG_IMAGEWIDTH);
    gint64 height = get_long(tiff, TIFFTAG_IMAGELENGTH);
    return level < MOST_LEVELS && read_encoding(tiff, &encoding) &&
           (int)encoding.tile_size == pyramid->tile_size && encoding.bands == pyramid->bands &&
           width >= MAX(pyramid->width >> level, 1) &&
           width <= pyramid_reduce(pyramid->width, level) &&
           height >= MAX(pyramid->height >> level, 1) &&
           height <= pyramid_reduce(pyramid->height, level);
}

static gboolean add_level(Pyramid *pyramid, TIFF *tiff)
{
    PyramidLevel *level = &pyramid->levels[pyramid->level_count++];
    level->width = (int)get_long(tiff, TIFFTAG_IMAGEWIDTH);
    level->height = (int)get_long(tiff, TIFFTAG_IMAGELENGTH);
    level->columns = (level->width + pyramid->tile_size - 1) / pyramid->tile_size;
    level->rows = (level->height + pyramid->tile_size - 1) / pyramid->tile_size;
    level->prefix = pyramid->has_alpha ? NULL : read_prefix(tiff);
    return read_tiles(tiff, pyramid->source->size, level);
}

/* The smaller levels are either the following directories or subdirectories of the first. */
static gboolean add_smaller_levels(Pyramid *pyramid, TIFF *tiff)
{
    guint16 count = 0;
    guint64 *borrowed = NULL;
    TIFFGetField(tiff, TIFFTAG_SUBIFD, &count, &borrowed);
    g_autofree guint64 *subdirectories = g_memdup2(borrowed, count * sizeof(guint64));

    for (int i = 0; count == 0 || i < count; i++) {
        if (count == 0 && TIFFLastDirectory(tiff))
            break;
        int found =
            count > 0 ? TIFFSetSubDirectory(tiff, subdirectories[i]) : TIFFReadDirectory(tiff);
        if (found && !is_next_level(pyramid, tiff))
            break;
        if (!found || !add_level(pyramid, tiff))
            return FALSE;
    }
    return TRUE;
}

/* Fills in @pyramid from its source. FALSE if that is not a pyramid we can serve. */
static gboolean read_directories(Pyramid *pyramid)
{
    g_autoptr(TIFF) tiff = tiff_file_open(pyramid->source);
    Encoding encoding;
    if (tiff == NULL || !read_encoding(tiff, &encoding))
        return FALSE;
    gint64 width = get_long(tiff, TIFFTAG_IMAGEWIDTH);
    gint64 height = get_long(tiff, TIFFTAG_IMAGELENGTH);
    if (MIN(width, height) < 1 || MAX(width, height) > LIMIT_SOURCE_SIDE ||
        width * height > LIMIT_SOURCE_PIXELS)
        return FALSE;

    pyramid->width = (int)width;
    pyramid->height = (int)height;
    pyramid->tile_size = (int)encoding.tile_size;
    pyramid->bands = encoding.bands;
    pyramid->has_alpha = encoding.has_alpha;
    pyramid->levels = g_new0(PyramidLevel, MOST_LEVELS);
    if (!add_level(pyramid, tiff) || !add_smaller_levels(pyramid, tiff))
        return FALSE;

    const PyramidLevel *top = &pyramid->levels[pyramid->level_count - 1];
    return MAX(top->width, top->height) <= LARGEST_TOP_LEVEL;
}

static void clear_pyramid(gpointer data)
{
    Pyramid *pyramid = data;
    for (int i = 0; i < pyramid->level_count; i++) {
        g_free(pyramid->levels[i].offsets);
        g_free(pyramid->levels[i].lengths);
        g_bytes_unref(pyramid->levels[i].prefix);
    }
    g_free(pyramid->levels);
    byte_source_free(pyramid->source);
}

Pyramid *pyramid_open(ByteSource *source, GError **error)
{
    g_autoptr(Pyramid) pyramid = g_atomic_rc_box_new0(Pyramid);
    pyramid->source = source;
    if (!read_directories(pyramid)) {
        error_set(error, RECTO_ERROR_INVALID, "%s: not a whole pyramid TIFF", source->name);
        return NULL;
    }
    return g_steal_pointer(&pyramid);
}

Pyramid *pyramid_ref(Pyramid *pyramid)
{
    return g_atomic_rc_box_acquire(pyramid);
}

void pyramid_unref(Pyramid *pyramid)
{
    g_atomic_rc_box_release_full(pyramid, clear_pyramid);
}

int pyramid_reduce(int length, int level)
{
    return ((length - 1) >> level) + 1;
}
