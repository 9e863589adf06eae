#include "imaging/tiff-decoder.h"

#include "base/limits.h"
#include "imaging/tiff-file.h"

#include <string.h>

#define DOMAIN "TIFF"
#define MOST_BANDS 8
#define LARGEST_BAND_BYTES (1024 * MEBIBYTE)

/* What a directory says of its pixels. */
typedef struct {
    guint32 width, height;
    guint16 samples, bits, format, photometric, compression, orientation;
    gboolean is_tiled, is_planar, is_premultiplied;
} Layout;

typedef struct {
    ByteSource *source;
    TIFF *tiff;
    Layout layout;
    /* A chunk is what libtiff decodes at once: a tile, a strip or a row. */
    guint32 chunk_width, chunk_height;
    guint8 *chunk;
    guint8 *rows; /* As many as a chunk has, across the whole picture. */
    gint64 top;   /* The first of them; -1 if they hold nothing. */
    GMutex lock;
} Decoder;

static Layout read_layout(TIFF *tiff)
{
    Layout layout = {.is_tiled = TIFFIsTiled(tiff)};
    TIFFGetField(tiff, TIFFTAG_IMAGEWIDTH, &layout.width);
    TIFFGetField(tiff, TIFFTAG_IMAGELENGTH, &layout.height);
    TIFFGetField(tiff, TIFFTAG_PHOTOMETRIC, &layout.photometric);
    TIFFGetFieldDefaulted(tiff, TIFFTAG_SAMPLESPERPIXEL, &layout.samples);
    TIFFGetFieldDefaulted(tiff, TIFFTAG_BITSPERSAMPLE, &layout.bits);
    TIFFGetFieldDefaulted(tiff, TIFFTAG_SAMPLEFORMAT, &layout.format);
    TIFFGetFieldDefaulted(tiff, TIFFTAG_COMPRESSION, &layout.compression);
    TIFFGetFieldDefaulted(tiff, TIFFTAG_ORIENTATION, &layout.orientation);

    guint16 planes = 0;
    TIFFGetFieldDefaulted(tiff, TIFFTAG_PLANARCONFIG, &planes);
    layout.is_planar = planes == PLANARCONFIG_SEPARATE && layout.samples > 1;
    guint16 count = 0;
    guint16 *kinds = NULL;
    layout.is_premultiplied = TIFFGetField(tiff, TIFFTAG_EXTRASAMPLES, &count, &kinds) &&
                              count > 0 && kinds[0] == EXTRASAMPLE_ASSOCALPHA;
    return layout;
}

/* 0 unless the samples are plain amounts of light or ink. */
static int count_colours(const Layout *layout)
{
    switch (layout->photometric) {
    case PHOTOMETRIC_MINISWHITE:
    case PHOTOMETRIC_MINISBLACK:
        return 1;
    case PHOTOMETRIC_RGB:
        return 3;
    case PHOTOMETRIC_SEPARATED:
        return 4;
    default:
        return 0;
    }
}

/* Then libtiff's RGBA interface does the work, since it knows of subsampling and coefficients. */
static gboolean needs_conversion(const Layout *layout)
{
    return layout->photometric == PHOTOMETRIC_YCBCR && layout->samples == 3 &&
           layout->compression != COMPRESSION_JPEG;
}

static gboolean needs_unpacking(const Layout *layout)
{
    int colours = count_colours(layout);
    if (colours == 0 || layout->samples < colours || layout->samples > MOST_BANDS ||
        layout->bits < 1 || layout->bits > 16 || layout->format != SAMPLEFORMAT_UINT)
        return FALSE;
    gboolean is_usual_depth =
        layout->bits % 8 == 0 || (layout->samples == 1 && 8 % layout->bits == 0);
    gboolean is_jpeg_with_alpha =
        layout->compression == COMPRESSION_JPEG && layout->samples > colours;
    return !is_usual_depth || layout->compression == COMPRESSION_OJPEG ||
           (layout->is_tiled && (layout->is_planar || is_jpeg_with_alpha));
}

gboolean tiff_decoder_is_needed(const char *path, int frame)
{
    g_autoptr(ByteSource) source = byte_source_open(path, NULL);
    g_autoptr(TIFF) tiff = source != NULL ? tiff_file_open(source) : NULL;
    if (tiff == NULL || !TIFFSetDirectory(tiff, frame))
        return FALSE;
    Layout layout = read_layout(tiff);
    return needs_conversion(&layout) || needs_unpacking(&layout);
}

/* Sample @index of a row, scaled to 8 bits. libtiff gives those of 16 in the machine's byte order;
 * others are packed with the high bit first. */
static guint8 read_sample(const guint8 *row, gsize index, guint bits)
{
    if (bits == 8)
        return row[index];
    if (bits == 16)
        return ((const guint16 *)row)[index] >> 8;
    guint value = 0;
    for (gsize bit = index * bits; bit < (index + 1) * bits; bit++)
        value = value << 1 | (row[bit / 8] >> (7 - bit % 8) & 1);
    guint white = (1U << MAX(bits, 1)) - 1;
    return (value * 255 + white / 2) / white;
}

static gboolean decode_chunk(Decoder *decoder, guint32 left, guint32 top, guint16 plane)
{
    TIFF *tiff = decoder->tiff;
    if (decoder->layout.is_tiled)
        return TIFFReadTile(tiff, decoder->chunk, left, top, 0, plane) > 0;
    if (decoder->chunk_height == 1)
        return TIFFReadScanline(tiff, decoder->chunk, top, plane) > 0;
    return TIFFReadEncodedStrip(tiff, TIFFComputeStrip(tiff, top, plane), decoder->chunk, -1) > 0;
}

static gsize chunk_row_bytes(const Decoder *decoder)
{
    gsize samples = decoder->layout.is_planar ? 1 : decoder->layout.samples;
    return (decoder->chunk_width * samples * decoder->layout.bits + 7) / 8;
}

static void copy_chunk(Decoder *decoder, guint32 left, guint32 height, guint16 plane)
{
    const Layout *layout = &decoder->layout;
    gsize width = MIN(decoder->chunk_width, layout->width - left);
    gsize count = layout->is_planar ? width : width * layout->samples;
    gsize step = layout->is_planar ? layout->samples : 1;
    for (gsize y = 0; y < height; y++) {
        const guint8 *from = decoder->chunk + y * chunk_row_bytes(decoder);
        guint8 *to = decoder->rows + (y * layout->width + left) * layout->samples + plane;
        for (gsize i = 0; i < count; i++)
            to[i * step] = read_sample(from, i, layout->bits);
    }
}

static void unpremultiply(guint8 *pixel, gsize count, int colours, int bands)
{
    for (gsize i = 0; i < count; i++, pixel += bands) {
        int alpha = pixel[colours];
        for (int band = 0; band < colours && alpha > 0; band++)
            pixel[band] = MIN((pixel[band] * 255 + alpha / 2) / alpha, 255);
    }
}

static gboolean unpack_rows(Decoder *decoder, guint32 top, guint32 height)
{
    const Layout *layout = &decoder->layout;
    guint16 planes = layout->is_planar ? layout->samples : 1;
    for (guint16 plane = 0; plane < planes; plane++) {
        for (guint32 left = 0; left < layout->width; left += decoder->chunk_width) {
            if (!decode_chunk(decoder, left, top, plane))
                return FALSE;
            copy_chunk(decoder, left, height, plane);
        }
    }
    gsize count = (gsize)layout->width * height;
    if (layout->is_premultiplied && layout->samples > count_colours(layout))
        unpremultiply(decoder->rows, count, count_colours(layout), layout->samples);
    for (gsize i = 0; layout->photometric == PHOTOMETRIC_MINISWHITE && i < count; i++)
        decoder->rows[i * layout->samples] ^= 0xff;
    return TRUE;
}

static gboolean convert_rows(Decoder *decoder, guint32 top, guint32 height)
{
    char message[1024] = "";
    TIFFRGBAImage picture;
    if (!TIFFRGBAImageBegin(&picture, decoder->tiff, TRUE, message)) {
        vips_error(DOMAIN, "%s", message);
        return FALSE;
    }
    picture.req_orientation = picture.orientation; /* As stored: the caller turns it. */
    picture.row_offset = (int)top;
    guint32 *pixels = (guint32 *)decoder->chunk;
    gboolean is_read = TIFFRGBAImageGet(&picture, pixels, decoder->layout.width, height);
    TIFFRGBAImageEnd(&picture);

    guint8 *to = decoder->rows;
    for (gsize i = 0; is_read && i < (gsize)decoder->layout.width * height; i++) {
        *to++ = TIFFGetR(pixels[i]);
        *to++ = TIFFGetG(pixels[i]);
        *to++ = TIFFGetB(pixels[i]);
    }
    return is_read;
}

static gboolean decode_rows(Decoder *decoder, guint32 top)
{
    guint32 height = MIN(decoder->chunk_height, decoder->layout.height - top);
    gboolean is_read = needs_conversion(&decoder->layout) ? convert_rows(decoder, top, height)
                                                          : unpack_rows(decoder, top, height);
    decoder->top = is_read ? (gint64)top : -1;
    return is_read;
}

static int generate(VipsRegion *region, void *sequence, void *data, void *unused, gboolean *stop)
{
    Decoder *decoder = data;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&decoder->lock);
    const VipsRect *wanted = &region->valid;
    gsize bands = decoder->layout.samples;

    for (int y = wanted->top; y < VIPS_RECT_BOTTOM(wanted); y++) {
        guint32 top = y - y % decoder->chunk_height;
        if (top != decoder->top && !decode_rows(decoder, top))
            return -1;
        gsize first = (gsize)(y - top) * decoder->layout.width + wanted->left;
        memcpy(VIPS_REGION_ADDR(region, wanted->left, y), decoder->rows + first * bands,
               wanted->width * bands);
    }
    return 0;
}

/* A strip may be the whole picture, so it is read by the row where libtiff can do that. */
static void measure_chunk(Decoder *decoder)
{
    const Layout *layout = &decoder->layout;
    decoder->chunk_width = layout->width;
    decoder->chunk_height = 1;
    if (layout->is_tiled) {
        TIFFGetField(decoder->tiff, TIFFTAG_TILEWIDTH, &decoder->chunk_width);
        TIFFGetField(decoder->tiff, TIFFTAG_TILELENGTH, &decoder->chunk_height);
    } else if (layout->is_planar || needs_conversion(layout)) {
        TIFFGetFieldDefaulted(decoder->tiff, TIFFTAG_ROWSPERSTRIP, &decoder->chunk_height);
        decoder->chunk_height = MIN(decoder->chunk_height, layout->height);
    }
}

static gboolean allocate(Decoder *decoder)
{
    const Layout *layout = &decoder->layout;
    /* No sample takes more than two bytes, nor a converted pixel more than four. */
    double widest = MAX(layout->width, decoder->chunk_width);
    double most_bytes = widest * decoder->chunk_height * layout->samples * 2;
    if (decoder->chunk_width == 0 || decoder->chunk_height == 0 || layout->height == 0 ||
        most_bytes > LARGEST_BAND_BYTES) {
        vips_error(DOMAIN, "its tiles or strips are too large");
        return FALSE;
    }
    gsize pixels = (gsize)layout->width * decoder->chunk_height;
    gsize stored = layout->is_tiled ? TIFFTileSize(decoder->tiff) : TIFFScanlineSize(decoder->tiff);
    gsize unpacked = MAX(chunk_row_bytes(decoder) * decoder->chunk_height, stored);
    decoder->chunk = g_try_malloc0(needs_conversion(layout) ? pixels * sizeof(guint32) : unpacked);
    decoder->rows = g_try_malloc(pixels * layout->samples);
    if (decoder->chunk != NULL && decoder->rows != NULL)
        return TRUE;
    vips_error(DOMAIN, "out of memory");
    return FALSE;
}

static void describe(const Decoder *decoder, VipsImage *image)
{
    const Layout *layout = &decoder->layout;
    VipsInterpretation space = VIPS_INTERPRETATION_sRGB;
    if (count_colours(layout) == 1)
        space = VIPS_INTERPRETATION_B_W;
    else if (layout->photometric == PHOTOMETRIC_SEPARATED)
        space = VIPS_INTERPRETATION_CMYK;
    vips_image_init_fields(image, (int)MIN(layout->width, VIPS_MAX_COORD),
                           (int)MIN(layout->height, VIPS_MAX_COORD), layout->samples,
                           VIPS_FORMAT_UCHAR, VIPS_CODING_NONE, space, 1, 1);
    vips_image_set_int(image, VIPS_META_ORIENTATION, layout->orientation);

    guint32 length = 0;
    void *profile = NULL;
    if (TIFFGetField(decoder->tiff, TIFFTAG_ICCPROFILE, &length, &profile) && length > 0)
        vips_image_set_blob_copy(image, VIPS_META_ICC_NAME, profile, length);
}

static G_GNUC_PRINTF(4, 0) int on_error(TIFF *tiff, void *data, const char *module,
                                        const char *format, va_list arguments)
{
    vips_verror(DOMAIN, format, arguments);
    return TRUE;
}

static G_GNUC_PRINTF(4, 0) int on_warning(TIFF *tiff, void *data, const char *module,
                                          const char *format, va_list arguments)
{
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    imaging_note_warning(text);
    return TRUE;
}

static void free_decoder(gpointer data)
{
    Decoder *decoder = data;
    g_clear_pointer(&decoder->tiff, TIFFClose);
    g_clear_pointer(&decoder->source, byte_source_free);
    g_mutex_clear(&decoder->lock);
    g_free(decoder->chunk);
    g_free(decoder->rows);
    g_free(decoder);
}

VipsImage *tiff_decoder_load(const char *path, int frame)
{
    Decoder *decoder = g_new0(Decoder, 1);
    decoder->top = -1;
    g_mutex_init(&decoder->lock);
    g_autoptr(VipsImage) image = vips_image_new();
    g_object_set_data_full(G_OBJECT(image), "decoder", decoder, free_decoder);

    decoder->source = byte_source_open(path, NULL);
    if (decoder->source != NULL)
        decoder->tiff = tiff_file_open_with_handlers(decoder->source, on_error, on_warning);
    if (decoder->tiff == NULL || !TIFFSetDirectory(decoder->tiff, frame))
        return NULL;
    decoder->layout = read_layout(decoder->tiff);
    measure_chunk(decoder);
    if (!allocate(decoder))
        return NULL;
    describe(decoder, image);
    if (vips_image_pipelinev(image, VIPS_DEMAND_STYLE_THINSTRIP, NULL) != 0 ||
        vips_image_generate(image, NULL, generate, NULL, decoder, NULL) != 0)
        return NULL;
    return g_steal_pointer(&image);
}
