#include "imaging/visual/photo.h"

#include "base/cleanup.h"
#include "base/error.h"
#include "base/file.h"
#include "base/jsonutil.h"
#include "base/limits.h"
#include "imaging/image-format.h"
#include "imaging/imaging.h"
#include "imaging/jpegio.h"
#include "imaging/visual/features.h"

#include <unistd.h>

#define WHITE 255.0
#define WORST_QUALITY 30

const char *const photo_media_types[] = {"image/jpeg", "image/png",  "image/webp",
                                         "image/gif",  "image/tiff", NULL};

static GBytes *undo_base64(GBytes *bytes)
{
    const char *text = g_bytes_get_data(bytes, NULL);
    const char *comma = g_str_has_prefix(text, "data:") ? strchr(text, ',') : NULL;
    gsize length = 0;
    guchar *decoded = g_base64_decode(comma != NULL ? comma + 1 : text, &length);
    return g_bytes_new_take(decoded, length);
}

static gboolean is_photo(GBytes *bytes)
{
    ImageFormat format = image_format_sniff(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    return format != IMAGE_FORMAT_NONE &&
           g_strv_contains(photo_media_types, image_format_media_type(format));
}

static VipsImage *reduce(GBytes *bytes, GError **error)
{
    gsize length = 0;
    void *data = (void *)g_bytes_get_data(bytes, &length);
    g_autoptr(VipsImage) header =
        is_photo(bytes) ? vips_image_new_from_buffer(data, length, "", NULL) : NULL;
    if (header != NULL && (gint64)header->Xsize * header->Ysize > LIMIT_PHOTO_PIXELS) {
        error_set(error, RECTO_ERROR_TOO_LARGE,
                  "the picture is past the limit of %d megapixels; send a smaller one",
                  LIMIT_PHOTO_PIXELS / 1000000);
        return NULL;
    }
    g_autoptr(VipsImage) image = NULL;
    VipsArrayDouble *white = vips_array_double_newv(1, WHITE);
    gboolean is_read =
        header != NULL &&
        vips_thumbnail_buffer(data, length, &image, FEATURES_PHOTO_SIDE, "size", VIPS_SIZE_DOWN,
                              NULL) == 0 &&
        imaging_apply(&image, "colourspace", "space", VIPS_INTERPRETATION_sRGB, NULL) &&
        (!vips_image_hasalpha(image) ||
         imaging_apply(&image, "flatten", "background", white, NULL));
    vips_area_unref(VIPS_AREA(white));
    return is_read ? vips_image_copy_memory(image) : NULL;
}

/* Small enough to be saved, whatever it shows. NULL on failure. */
static char *encode(VipsImage *image)
{
    for (int quality = JPEGIO_QUALITY;; quality -= 10) {
        g_autofree void *jpeg = NULL;
        gsize length = 0;
        if (vips_jpegsave_buffer(image, &jpeg, &length, "Q", quality, "strip", TRUE, NULL) != 0)
            return NULL;
        if (length <= LIMIT_SAVED_BYTES || quality <= WORST_QUALITY)
            return g_base64_encode(jpeg, length);
    }
}

static json_t *decode(const char *path, GError **error)
{
    imaging_start();
    g_autoptr(GBytes) sent = file_read(path, error);
    if (sent == NULL)
        return NULL;
    g_autoptr(GBytes) bytes = is_photo(sent) ? g_bytes_ref(sent) : undo_base64(sent);
    GError *problem = NULL;
    g_autoptr(VipsImage) image = reduce(bytes, &problem);
    g_autofree char *jpeg = image != NULL ? encode(image) : NULL;
    g_free(imaging_take_error());
    if (jpeg != NULL)
        return json_pack("{ss si si}", "jpeg", jpeg, "width", image->Xsize, "height", image->Ysize);
    if (problem == NULL)
        error_set(&problem, RECTO_ERROR_INVALID, "it is no picture");
    g_propagate_error(error, problem);
    return NULL;
}

/* A decoder that never ends must not keep its place for good. */
json_t *photo_job(const char *path, const json_t *arguments, GError **error)
{
    alarm(LIMIT_PHOTO_SECONDS);
    json_t *result = decode(path, error);
    alarm(0);
    return result;
}

Photo *photo_read(Workers *workers, const char *path, GError **error)
{
    g_autoptr(GError) problem = NULL;
    g_autoptr(json_t) result = workers_call(workers, PHOTO_JOB, path, json_object(), &problem);
    if (error_is(problem, RECTO_ERROR_INVALID))
        error_set(error, RECTO_ERROR_INVALID,
                  "the picture cannot be read; send a whole JPEG, PNG, WebP, GIF or TIFF file");
    else if (problem != NULL)
        g_propagate_error(error, g_steal_pointer(&problem));
    if (result == NULL)
        return NULL;

    gsize length = 0;
    guchar *jpeg = g_base64_decode(jsonutil_get_string(result, "jpeg"), &length);
    Box whole = {0, 0, (int)jsonutil_get_integer(result, "width"),
                 (int)jsonutil_get_integer(result, "height")};
    g_autoptr(Photo) photo = g_new(Photo, 1);
    *photo = (Photo){g_bytes_new_take(jpeg, length), plane_new(whole.width, whole.height)};
    g_autoptr(GByteArray) copy = g_bytes_unref_to_array(g_bytes_ref(photo->jpeg));
    g_autofree guint8 *grey = g_malloc(box_area(whole));
    if (!jpegio_decode_part(copy, whole, 1, grey, whole.width, error))
        return NULL;
    for (gint64 i = 0; i < box_area(whole); i++)
        photo->plane->pixels[i] = grey[i];
    return g_steal_pointer(&photo);
}

void photo_free(Photo *photo)
{
    g_bytes_unref(photo->jpeg);
    plane_free(photo->plane);
    g_free(photo);
}
