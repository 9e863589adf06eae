#include "imaging/jpeg2000.h"

#include "imaging/byte-source.h"

#include <openjpeg.h>
#include <string.h>

#define DOMAIN "JPEG 2000"
#define STRIP_ROWS 512
#define LARGEST_STRIP_ROWS 2048
#define MOST_BANDS 5

typedef struct {
    char *path;
    OPJ_CODEC_FORMAT format;
    opj_stream_t *stream;
    opj_codec_t *codec;
    opj_image_t *picture;
    gboolean is_one_tile;
    int tile_top, tile_height;
    int width, height, bands;
    VipsRect strip; /* What @picture holds now. */
    GMutex lock;
} Decoder;

static guint64 read_big_endian(ByteSource *source, guint64 offset, gsize length)
{
    guint8 bytes[8] = {0};
    byte_source_read(source, offset, bytes + sizeof bytes - length, length, NULL);
    guint64 number = 0;
    for (gsize i = 0; i < sizeof bytes; i++)
        number = number << 8 | bytes[i];
    return number;
}

/* Where the codestream's box ends. A length of 0 means the file's end, and 1 that 8 bytes follow.
 */
static guint64 find_codestream_end(ByteSource *source)
{
    const guint64 codestream_box = 0x6a703263;
    for (guint64 at = 0; at + 8 <= source->size;) {
        guint64 length = read_big_endian(source, at, 4);
        if (length <= 1)
            length = length == 0 ? source->size - at : read_big_endian(source, at + 8, 8);
        if (length < 8 || length > source->size - at)
            break;
        if (read_big_endian(source, at + 4, 4) == codestream_box)
            return at + length;
        at += length;
    }
    return 0;
}

/* OpenJPEG leaves the missing tiles of a file that was cut between two of them black. */
static gboolean check_whole(Decoder *decoder)
{
    const guint64 start_marker = 0xff4f;
    const guint64 end_marker = 0xffd9;
    g_autoptr(ByteSource) source = byte_source_open(decoder->path, NULL);
    if (source == NULL) {
        vips_error(DOMAIN, "the file cannot be read");
        return FALSE;
    }
    gboolean is_bare = read_big_endian(source, 0, 2) == start_marker;
    decoder->format = is_bare ? OPJ_CODEC_J2K : OPJ_CODEC_JP2;

    /* Some writers pad the codestream with a few bytes. */
    guint64 end = is_bare ? source->size : find_codestream_end(source);
    for (guint64 padding = 0; padding < 16 && padding + 2 < end; padding++) {
        if (read_big_endian(source, end - padding - 2, 2) == end_marker)
            return TRUE;
    }
    vips_error(DOMAIN, "the file is cut short");
    return FALSE;
}

static void on_error(const char *message, void *unused)
{
    vips_error(DOMAIN, "%s", message);
}

static void close_codec(Decoder *decoder)
{
    g_clear_pointer(&decoder->picture, opj_image_destroy);
    g_clear_pointer(&decoder->codec, opj_destroy_codec);
    g_clear_pointer(&decoder->stream, opj_stream_destroy);
}

static gboolean open_codec(Decoder *decoder)
{
    close_codec(decoder);
    opj_dparameters_t parameters;
    opj_set_default_decoder_parameters(&parameters);
    decoder->stream = opj_stream_create_file_stream(decoder->path, (gsize)64 * 1024, OPJ_TRUE);
    decoder->codec = opj_create_decompress(decoder->format);
    opj_set_error_handler(decoder->codec, on_error, NULL);
    return decoder->stream != NULL && opj_setup_decoder(decoder->codec, &parameters) &&
           opj_read_header(decoder->stream, decoder->codec, &decoder->picture);
}

static void read_layout(Decoder *decoder)
{
    const opj_image_t *picture = decoder->picture;
    opj_codestream_info_v2_t *info = opj_get_cstr_info(decoder->codec);
    decoder->is_one_tile = info->tw == 1 && info->th == 1;
    decoder->tile_top = (int)((gint64)info->ty0 - picture->y0);
    decoder->tile_height = (int)MIN(info->tdy, G_MAXINT);
    decoder->width = (int)MIN(picture->x1 - picture->x0, VIPS_MAX_COORD);
    decoder->height = (int)MIN(picture->y1 - picture->y0, VIPS_MAX_COORD);
    opj_destroy_cstr_info(&info);
}

/* Strips follow the tiles, so that none is decoded twice, unless those are very tall. */
static VipsRect strip_around(const Decoder *decoder, int y)
{
    int rows = STRIP_ROWS;
    int top = 0;
    if (!decoder->is_one_tile) {
        rows = MIN(decoder->tile_height, LARGEST_STRIP_ROWS);
        rows *= MAX(1, STRIP_ROWS / rows);
        top = decoder->tile_top;
    }
    VipsRect strip = {0, top + (y - top) / rows * rows, decoder->width, rows};
    VipsRect whole = {0, 0, decoder->width, decoder->height};
    vips_rect_intersectrect(&strip, &whole, &strip);
    return strip;
}

static gboolean decode_area(Decoder *decoder, VipsRect area)
{
    /* A codec serves for one area only. Reopening also forgets the applied palette. */
    if (!open_codec(decoder))
        return FALSE;
    opj_image_t *picture = decoder->picture;
    int left = (int)picture->x0;
    int top = (int)picture->y0 + area.top;
    if (!opj_set_decode_area(decoder->codec, picture, left, top, left + area.width,
                             top + area.height) ||
        !opj_decode(decoder->codec, decoder->stream, picture))
        return FALSE;

    for (guint band = 0; band < picture->numcomps; band++) {
        const opj_image_comp_t *samples = &picture->comps[band];
        if (samples->data == NULL || samples->w == 0 || samples->h == 0 || samples->prec > 31) {
            vips_error(DOMAIN, "part of the picture is missing");
            return FALSE;
        }
    }
    decoder->strip = area;
    return TRUE;
}

/* Writes one band of @count pixels from (@left, @y) of the strip, scaled to 8 bits. */
static void copy_band(const opj_image_comp_t *samples, int left, int y, int count, int bands,
                      guint8 *out)
{
    const OPJ_INT32 *row = samples->data + (gsize)MIN(y / samples->dy, samples->h - 1) * samples->w;
    if (samples->prec == 8 && samples->dx == 1 && !samples->sgnd) {
        for (int x = 0; x < count; x++)
            out[(gsize)x * bands] = row[left + x];
        return;
    }
    gint64 offset = samples->sgnd ? G_GINT64_CONSTANT(1) << (samples->prec - 1) : 0;
    gint64 white = (G_GINT64_CONSTANT(1) << samples->prec) - 1;
    for (int x = 0; x < count; x++) {
        gint64 value = row[MIN((left + x) / samples->dx, samples->w - 1)] + offset;
        out[(gsize)x * bands] = (value * 255 + white / 2) / white;
    }
}

static gboolean is_ycc(const opj_image_t *picture)
{
    return picture->numcomps >= 3 &&
           (picture->color_space == OPJ_CLRSPC_SYCC || picture->comps[1].dx > picture->comps[0].dx);
}

static void ycc_to_rgb(guint8 *pixel, int count, int bands)
{
    for (int x = 0; x < count; x++, pixel += bands) {
        double luma = pixel[0] + 0.5;
        double blue = pixel[1] - 128;
        double red = pixel[2] - 128;
        pixel[0] = CLAMP(luma + 1.402 * red, 0, 255);
        pixel[1] = CLAMP(luma - 0.344136 * blue - 0.714136 * red, 0, 255);
        pixel[2] = CLAMP(luma + 1.772 * blue, 0, 255);
    }
}

static int generate(VipsRegion *region, void *sequence, void *data, void *unused, gboolean *stop)
{
    Decoder *decoder = data;
    g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&decoder->lock);
    const VipsRect *wanted = &region->valid;

    for (int y = wanted->top; y < VIPS_RECT_BOTTOM(wanted); y++) {
        if (!vips_rect_includespoint(&decoder->strip, 0, y) &&
            !decode_area(decoder, strip_around(decoder, y))) {
            decoder->strip = (VipsRect){0};
            return -1;
        }
        guint8 *out = VIPS_REGION_ADDR(region, wanted->left, y);
        for (int band = 0; band < decoder->bands; band++)
            copy_band(&decoder->picture->comps[band], wanted->left, y - decoder->strip.top,
                      wanted->width, decoder->bands, out + band);
        if (is_ycc(decoder->picture))
            ycc_to_rgb(out, wanted->width, decoder->bands);
    }
    return 0;
}

static void free_decoder(gpointer data)
{
    Decoder *decoder = data;
    close_codec(decoder);
    g_mutex_clear(&decoder->lock);
    g_free(decoder->path);
    g_free(decoder);
}

static VipsInterpretation interpret(const opj_image_t *picture)
{
    if (picture->color_space == OPJ_CLRSPC_CMYK && picture->numcomps >= 4)
        return VIPS_INTERPRETATION_CMYK;
    return picture->numcomps < 3 ? VIPS_INTERPRETATION_B_W : VIPS_INTERPRETATION_sRGB;
}

/* The palette, colour space and profile are known only after decoding, so a corner is decoded. */
static gboolean describe(Decoder *decoder, VipsImage *image)
{
    VipsRect corner = {0, 0, MIN(decoder->width, 8), MIN(decoder->height, 8)};
    if (!decode_area(decoder, corner))
        return FALSE;
    decoder->strip = (VipsRect){0};

    const opj_image_t *picture = decoder->picture;
    decoder->bands = (int)MIN(picture->numcomps, MOST_BANDS);
    vips_image_init_fields(image, decoder->width, decoder->height, decoder->bands,
                           VIPS_FORMAT_UCHAR, VIPS_CODING_NONE, interpret(picture), 1, 1);
    if (picture->icc_profile_buf != NULL && picture->icc_profile_len > 0)
        vips_image_set_blob_copy(image, VIPS_META_ICC_NAME, picture->icc_profile_buf,
                                 picture->icc_profile_len);
    return TRUE;
}

VipsImage *jpeg2000_load(const char *path)
{
    Decoder *decoder = g_new0(Decoder, 1);
    decoder->path = g_strdup(path);
    g_mutex_init(&decoder->lock);
    g_autoptr(VipsImage) image = vips_image_new();
    g_object_set_data_full(G_OBJECT(image), "decoder", decoder, free_decoder);

    if (!check_whole(decoder) || !open_codec(decoder))
        return NULL;
    read_layout(decoder);
    if (!describe(decoder, image) ||
        vips_image_pipelinev(image, VIPS_DEMAND_STYLE_THINSTRIP, NULL) != 0 ||
        vips_image_generate(image, NULL, generate, NULL, decoder, NULL) != 0)
        return NULL;
    return g_steal_pointer(&image);
}
