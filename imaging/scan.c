#include "imaging/scan.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/pattern.h"
#include "base/process/watchdog.h"
#include "base/process/worker.h"
#include "imaging/image-format.h"
#include "imaging/imaging.h"
#include "imaging/jpeg2000.h"
#include "imaging/tiff-decoder.h"
#include "imaging/tiff-file.h"

#include <fcntl.h>
#include <unistd.h>

#define APPLIED_ORIENTATION "recto-applied-orientation"
/* JPEG's ringing takes an opaque band down towards this, beside the clear padding of edge tiles. */
#define LEAST_OPAQUE_IN_JPEG 208

typedef struct {
    const char *path;
    ImageFormat format;
    int frame;
} Scan;

static gboolean report(const char *path, const char *cause, GError **error)
{
    if (pattern_matches(
            "out of memory|(?:insufficient|not enough) memory|(?:cannot|failed to) allocate",
            cause)) {
        watchdog_report_memory("the decoder", FALSE, error);
        g_prefix_error(error, "%s: ", path);
        return FALSE;
    }
    return error_set(error, RECTO_ERROR_INVALID,
                     "%s: the image cannot be decoded (%s); copy or scan it again", path, cause);
}

gboolean scan_report_damage(const char *path, GError **error)
{
    g_autofree char *cause = imaging_take_error();
    return report(path, cause, error);
}

gboolean scan_check_intact(const char *path, GError **error)
{
    g_autofree char *cause = imaging_take_damage();
    return cause == NULL || report(path, cause, error);
}

gboolean scan_check_size(const char *path, gint64 width, gint64 height, GError **error)
{
    if (MAX(width, height) <= LIMIT_SOURCE_SIDE && width * height <= LIMIT_SOURCE_PIXELS)
        return TRUE;
    return error_set(error, RECTO_ERROR_INVALID,
                     "%s: %" G_GINT64_FORMAT " x %" G_GINT64_FORMAT " is past the pixel limit of "
                     "%" G_GINT64_FORMAT " megapixels and %d pixels a side; reduce or split it",
                     path, width, height, LIMIT_SOURCE_PIXELS / 1000000, LIMIT_SOURCE_SIDE);
}

/* ImageMagick reads commands into file names, so it is given only bytes known to be a BMP. */
static VipsImage *load_bmp(const char *path)
{
    GMappedFile *file = g_mapped_file_new(path, FALSE, NULL);
    if (file == NULL)
        return NULL;
    VipsImage *image = NULL;
    if (vips_magickload_buffer(g_mapped_file_get_contents(file), g_mapped_file_get_length(file),
                               &image, NULL) != 0) {
        g_mapped_file_unref(file);
        return NULL;
    }
    g_object_set_data_full(G_OBJECT(image), "file", file, (GDestroyNotify)g_mapped_file_unref);
    return image;
}

/* From a descriptor, because libvips takes a name that ends in brackets for options. */
static VipsSource *open_source(const char *path)
{
    int fd = open(path, O_RDONLY | O_CLOEXEC);
    if (fd < 0)
        return NULL;
    VipsSource *source = vips_source_new_from_descriptor(fd);
    close(fd);
    return source;
}

/* As with libvips' own loaders, a large picture is read out of order from a temporary file. */
static VipsImage *load_with_libtiff(const Scan *scan, VipsAccess access)
{
    g_autoptr(VipsImage) image = tiff_decoder_load(scan->path, scan->frame);
    if (image == NULL || access == VIPS_ACCESS_SEQUENTIAL)
        return g_steal_pointer(&image);
    gboolean is_large = VIPS_IMAGE_SIZEOF_IMAGE(image) > vips_get_disc_threshold();
    g_autoptr(VipsImage) copy =
        is_large ? vips_image_new_temp_file("%s.v") : vips_image_new_memory();
    return copy != NULL && vips_image_write(image, copy) == 0 ? g_steal_pointer(&copy) : NULL;
}

static VipsImage *load(const Scan *scan, VipsAccess access)
{
    static const char *const loaders[] = {
        [IMAGE_FORMAT_JPEG] = "jpegload_source", [IMAGE_FORMAT_PNG] = "pngload_source",
        [IMAGE_FORMAT_WEBP] = "webpload_source", [IMAGE_FORMAT_GIF] = "gifload_source",
        [IMAGE_FORMAT_TIFF] = "tiffload_source",
    };
    if (scan->format == IMAGE_FORMAT_JPEG2000)
        return jpeg2000_load(scan->path);
    if (scan->format == IMAGE_FORMAT_BMP)
        return load_bmp(scan->path);
    if (scan->format == IMAGE_FORMAT_TIFF && tiff_decoder_is_needed(scan->path, scan->frame))
        return load_with_libtiff(scan, access);

    g_autoptr(VipsSource) source = open_source(scan->path);
    VipsImage *image = NULL;
    /* Only the TIFF loader is given a page: for the others, NULL ends the arguments early. */
    const char *page = scan->format == IMAGE_FORMAT_TIFF ? "page" : NULL;
    if (source == NULL || vips_call(loaders[scan->format], source, &image, "access", access,
                                    "fail_on", VIPS_FAIL_ON_ERROR, page, scan->frame, NULL) != 0)
        return NULL;
    return image;
}

/* Turning a picture reads it out of order. */
static VipsImage *load_upright(const Scan *scan, GError **error)
{
    g_autoptr(VipsImage) image = load(scan, VIPS_ACCESS_SEQUENTIAL);
    if (image != NULL && !scan_check_size(scan->path, image->Xsize, image->Ysize, error))
        return NULL;
    if (image != NULL)
        worker_expect_pixels((gint64)image->Xsize * image->Ysize);
    int orientation = image != NULL ? vips_image_get_orientation(image) : 1;
    if (orientation != 1) {
        g_object_unref(image);
        image = load(scan, VIPS_ACCESS_RANDOM);
        if (image != NULL && !imaging_apply(&image, "autorot", NULL))
            g_clear_object(&image);
        if (image != NULL)
            vips_image_set_int(image, APPLIED_ORIENTATION, orientation);
    }
    if (image == NULL)
        scan_report_damage(scan->path, error);
    return g_steal_pointer(&image);
}

int scan_applied_orientation(VipsImage *image)
{
    int orientation = 1;
    if (vips_image_get_typeof(image, APPLIED_ORIENTATION) != 0)
        vips_image_get_int(image, APPLIED_ORIENTATION, &orientation);
    return orientation;
}

static gboolean is_grey(const VipsImage *image)
{
    return image->Bands <= 2 && image->Coding == VIPS_CODING_NONE;
}

/* A profile that does not fit the picture is ignored, as browsers do. */
static gboolean has_usable_profile(VipsImage *image)
{
    const void *profile = NULL;
    size_t length = 0;
    return vips_image_get_typeof(image, VIPS_META_ICC_NAME) != 0 &&
           vips_image_get_blob(image, VIPS_META_ICC_NAME, &profile, &length) == 0 &&
           vips_icc_is_compatible_profile(image, profile, length);
}

/* Floating-point TIFFs run from 0 to 1; libvips reads RGB ones as linear light. */
static gboolean scale_floats(VipsImage **image)
{
    if (!is_grey(*image) || !vips_band_format_isfloat((*image)->BandFmt))
        return TRUE;
    VipsImage *scaled = NULL;
    if (vips_linear1(*image, &scaled, 255, 0.5, "uchar", TRUE, NULL) != 0)
        return FALSE;
    g_object_unref(*image);
    *image = scaled;
    return TRUE;
}

static gboolean convert_colours(VipsImage **image)
{
    gboolean grey = is_grey(*image);
    if (!grey && has_usable_profile(*image) &&
        !imaging_apply(image, "icc_transform", "output_profile", "srgb", "embedded", TRUE, NULL))
        return FALSE;

    VipsInterpretation space = grey ? VIPS_INTERPRETATION_B_W : VIPS_INTERPRETATION_sRGB;
    if (!scale_floats(image) || !imaging_apply(image, "colourspace", "space", space, NULL) ||
        !imaging_apply(image, "cast", "format", VIPS_FORMAT_UCHAR, "shift", TRUE, NULL))
        return FALSE;
    int most_bands = grey ? 2 : 4;
    return (*image)->Bands <= most_bands ||
           imaging_apply(image, "extract_band", "band", 0, "n", most_bands, NULL);
}

static VipsImage *load_converted(const Scan *scan, GError **error)
{
    g_autoptr(VipsImage) image = load_upright(scan, error);
    if (image != NULL && !convert_colours(&image)) {
        scan_report_damage(scan->path, error);
        return NULL;
    }
    return g_steal_pointer(&image);
}

/* Many scans have an alpha band with nothing clear in it; without it their tiles can be JPEG.
 * Finding out uses up a first reading of the file. */
static gboolean normalize_alpha(const Scan *scan, VipsImage **image)
{
    int colours = (*image)->Bands - 1;
    double least_opaque = 0;
    if (!imaging_apply(image, "extract_band", "band", colours, NULL) ||
        vips_min(*image, &least_opaque, NULL) != 0)
        return FALSE;

    g_object_unref(*image);
    *image = load_converted(scan, NULL);
    if (*image == NULL)
        return FALSE;
    gboolean is_lossy =
        scan->format == IMAGE_FORMAT_TIFF && tiff_file_is_jpeg(scan->path, scan->frame);
    if (least_opaque >= (is_lossy ? LEAST_OPAQUE_IN_JPEG : 255))
        return imaging_apply(image, "extract_band", "band", 0, "n", colours, NULL);
    return imaging_apply(image, "premultiply", NULL) &&
           imaging_apply(image, "round", "round", VIPS_OPERATION_ROUND_RINT, NULL) &&
           imaging_apply(image, "cast", "format", VIPS_FORMAT_UCHAR, NULL);
}

static gboolean check_file(const Scan *scan, GError **error)
{
    if (access(scan->path, R_OK) != 0)
        return error_from_errno(error, "read", scan->path);
    if (scan->format == IMAGE_FORMAT_NONE)
        return error_set(error, RECTO_ERROR_INVALID,
                         "%s: not a JPEG, PNG, WebP, GIF, BMP, TIFF or JPEG 2000 image; save it "
                         "again as one of those",
                         scan->path);
    /* libtiff's fax and JPEG decoders only warn, and pad the picture, when data runs out. */
    if (scan->format == IMAGE_FORMAT_TIFF && !tiff_file_is_whole(scan->path))
        return error_set(error, RECTO_ERROR_INVALID,
                         "%s: the TIFF is cut short or damaged; copy or scan it again", scan->path);
    return TRUE;
}

VipsImage *scan_open(const char *path, int frame, GError **error)
{
    imaging_start();
    g_free(imaging_take_damage()); /* That of the file before. */
    Scan scan = {path, image_format_of_file(path), frame};
    if (!check_file(&scan, error))
        return NULL;

    g_autoptr(VipsImage) image = load_converted(&scan, error);
    if (image != NULL && image->Bands % 2 == 0 && !normalize_alpha(&scan, &image)) {
        scan_report_damage(path, error);
        return NULL;
    }
    return g_steal_pointer(&image);
}
