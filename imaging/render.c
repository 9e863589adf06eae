#include "imaging/render.h"

#include "base/error.h"
#include "imaging/imaging.h"
#include "imaging/jpegio.h"
#include "imaging/pyramid-tiles.h"
#include "imaging/resample.h"

#include <math.h>
#include <string.h>

#define WEBP_QUALITY 85

gboolean render_is_plain_jpeg(const Pyramid *pyramid, const Rendering *rendering)
{
    gboolean keeps_tone =
        rendering->tone == TONE_AS_STORED || (rendering->tone == TONE_GREY && pyramid->bands == 1);
    return rendering->format == IMAGE_FORMAT_JPEG && !rendering->mirror &&
           rendering->rotation == 0 && keeps_tone;
}

static Resampler *new_resampler(const Pyramid *pyramid, const Rendering *rendering)
{
    gboolean is_copy = rendering->picture_width > 0;
    double across = is_copy ? (double)pyramid->width / rendering->picture_width : 1;
    double down = is_copy ? (double)pyramid->height / rendering->picture_height : 1;
    Box box = rendering->region;
    Area area = {box.x * across, box.y * down, box.width * across, box.height * down};
    return resampler_new(pyramid, area, rendering->width, rendering->height);
}

/* Over white, a premultiplied colour gains exactly what its alpha lacks. */
static void flatten_row(guint8 *pixel, int width)
{
    for (int x = 0; x < width; x++, pixel += 4) {
        for (int channel = 0; channel < 3; channel++)
            pixel[channel] = MIN(pixel[channel] + 255 - pixel[3], 255);
    }
}

/* Rows go straight from tiles to the encoder, so even a whole page needs little memory. */
static GBytes *render_plain_jpeg(const Pyramid *pyramid, const Rendering *rendering, GError **error)
{
    g_autoptr(Resampler) rows = new_resampler(pyramid, rendering);
    g_autoptr(JpegWriter) jpeg =
        jpegio_writer_new(rendering->width, rendering->height, pyramid_channels(pyramid), FALSE);
    for (int y = 0; y < rendering->height; y++) {
        guint8 *row = resampler_next_row(rows, error);
        if (row == NULL)
            return NULL;
        if (pyramid->has_alpha)
            flatten_row(row, rendering->width);
        jpegio_writer_add_rows(jpeg, row, 0, 1);
    }
    return jpegio_writer_finish(jpeg);
}

static void pack_row(const guint8 *row, int channels, int width, int bands, guint8 *packed)
{
    if (channels == bands) {
        memcpy(packed, row, (gsize)width * bands);
        return;
    }
    for (gsize x = 0; x < (gsize)width; x++)
        memcpy(packed + x * bands, row + x * channels, bands);
}

/* The region at its final size: grey, RGB or premultiplied RGBA. */
static VipsImage *resample_to_memory(const Pyramid *pyramid, const Rendering *rendering,
                                     GError **error)
{
    int bands = pyramid->has_alpha ? 4 : pyramid->bands;
    gsize stride = (gsize)rendering->width * bands;
    g_autofree guint8 *pixels = g_malloc_n(rendering->height, stride);
    g_autoptr(Resampler) rows = new_resampler(pyramid, rendering);
    for (int y = 0; y < rendering->height; y++) {
        const guint8 *row = resampler_next_row(rows, error);
        if (row == NULL)
            return NULL;
        pack_row(row, pyramid_channels(pyramid), rendering->width, bands, pixels + y * stride);
    }

    VipsImage *image =
        vips_image_new_from_memory(pixels, stride * rendering->height, rendering->width,
                                   rendering->height, bands, VIPS_FORMAT_UCHAR);
    image->Type = bands == 1 ? VIPS_INTERPRETATION_B_W : VIPS_INTERPRETATION_sRGB;
    g_object_set_data_full(G_OBJECT(image), "pixels", g_steal_pointer(&pixels), g_free);
    return image;
}

/* Takes @result as the new *@image if the libvips call that made it gave 0 for @status. */
static gboolean replace(VipsImage **image, int status, VipsImage *const *result)
{
    if (status == 0) {
        g_object_unref(*image);
        *image = *result;
    }
    return status == 0;
}

/* The corners that a slanted picture leaves are clear. */
static gboolean turn(VipsImage **image, const Rendering *rendering)
{
    if (rendering->mirror &&
        !imaging_apply(image, "flip", "direction", VIPS_DIRECTION_HORIZONTAL, NULL))
        return FALSE;
    if (fmod(rendering->rotation, 90) == 0)
        return imaging_apply(image, "rot", "angle", (VipsAngle)(rendering->rotation / 90), NULL);

    VipsImage *result = NULL;
    if (!vips_image_hasalpha(*image) &&
        !replace(image, vips_bandjoin_const1(*image, &result, 255, NULL), &result))
        return FALSE;
    double cosine = cos(rendering->rotation * G_PI / 180);
    double sine = sin(rendering->rotation * G_PI / 180);
    return replace(
        image,
        vips_affine(*image, &result, cosine, -sine, sine, cosine, "premultiplied", TRUE, NULL),
        &result);
}

static gboolean fit_alpha_to_format(VipsImage **image, ImageFormat format)
{
    if (!vips_image_hasalpha(*image))
        return TRUE;
    if (!imaging_apply(image, "unpremultiply", NULL) ||
        !imaging_apply(image, "cast", "format", VIPS_FORMAT_UCHAR, NULL))
        return FALSE;
    if (format != IMAGE_FORMAT_JPEG)
        return TRUE;

    VipsArrayDouble *white = vips_array_double_newv(1, 255.0);
    gboolean flattened = imaging_apply(image, "flatten", "background", white, NULL);
    vips_area_unref(VIPS_AREA(white));
    return flattened;
}

static gboolean apply_tone(VipsImage **image, Tone tone)
{
    if (tone == TONE_AS_STORED)
        return TRUE;
    if (!imaging_apply(image, "colourspace", "space", VIPS_INTERPRETATION_B_W, NULL))
        return FALSE;
    VipsImage *result = NULL;
    return tone == TONE_GREY ||
           replace(image, vips_moreeq_const1(*image, &result, 128, NULL), &result);
}

static int save(VipsImage *image, ImageFormat format, void **data, size_t *length)
{
    switch (format) {
    case IMAGE_FORMAT_PNG:
        return vips_pngsave_buffer(image, data, length, "strip", TRUE, "compression", 3, NULL);
    case IMAGE_FORMAT_WEBP:
        return vips_webpsave_buffer(image, data, length, "strip", TRUE, "Q", WEBP_QUALITY, "effort",
                                    2, NULL);
    case IMAGE_FORMAT_GIF:
        return vips_gifsave_buffer(image, data, length, "effort", 3, NULL);
    case IMAGE_FORMAT_TIFF:
        return vips_tiffsave_buffer(image, data, length, "compression",
                                    VIPS_FOREIGN_TIFF_COMPRESSION_LZW, NULL);
    case IMAGE_FORMAT_JPEG2000:
        return vips_jp2ksave_buffer(image, data, length, "lossless", TRUE, NULL);
    default:
        return vips_jpegsave_buffer(image, data, length, "strip", TRUE, "Q", JPEGIO_QUALITY, NULL);
    }
}

static GBytes *render_with_vips(const Pyramid *pyramid, const Rendering *rendering, GError **error)
{
    imaging_start();
    g_autoptr(VipsImage) image = resample_to_memory(pyramid, rendering, error);
    if (image == NULL)
        return NULL;

    void *data = NULL;
    size_t length = 0;
    if (!turn(&image, rendering) || !fit_alpha_to_format(&image, rendering->format) ||
        !apply_tone(&image, rendering->tone) ||
        save(image, rendering->format, &data, &length) != 0) {
        g_autofree char *cause = imaging_take_error();
        error_set(error, RECTO_ERROR_FAILED, "%s: cannot render: %s", pyramid->source->name, cause);
        return NULL;
    }
    return g_bytes_new_take(data, length);
}

GBytes *render_image(const Pyramid *pyramid, const Rendering *rendering, GError **error)
{
    if (render_is_plain_jpeg(pyramid, rendering))
        return render_plain_jpeg(pyramid, rendering, error);
    return render_with_vips(pyramid, rendering, error);
}
