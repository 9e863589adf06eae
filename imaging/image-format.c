#include "imaging/image-format.h"

#include "base/cleanup.h"
#include "base/limits.h"
#include "base/utf8.h"

#include <string.h>

static const struct {
    const char *media_type;
    const char *extensions[7];
} formats[] = {
    [IMAGE_FORMAT_JPEG] = {"image/jpeg", {"jpg", "jpeg", "jpe", "jfif"}},
    [IMAGE_FORMAT_PNG] = {"image/png", {"png"}},
    [IMAGE_FORMAT_WEBP] = {"image/webp", {"webp"}},
    [IMAGE_FORMAT_GIF] = {"image/gif", {"gif"}},
    [IMAGE_FORMAT_TIFF] = {"image/tiff", {"tif", "tiff", "ptif"}},
    [IMAGE_FORMAT_JPEG2000] = {"image/jp2", {"jp2", "j2k", "jpx", "jpf", "j2c"}},
    [IMAGE_FORMAT_BMP] = {"image/bmp", {"bmp"}},
};

static const struct {
    ImageFormat format;
    gsize offset;
    gsize length;
    const char *bytes;
} signatures[] = {
    {IMAGE_FORMAT_JPEG, 0, 3, "\xff\xd8\xff"},
    {IMAGE_FORMAT_PNG, 0, 6, "\x89PNG\r\n"},
    {IMAGE_FORMAT_WEBP, 8, 7, "WEBPVP8"},
    {IMAGE_FORMAT_GIF, 0, 6, "GIF87a"},
    {IMAGE_FORMAT_GIF, 0, 6, "GIF89a"},
    {IMAGE_FORMAT_TIFF, 0, 4, "II*\0"},
    {IMAGE_FORMAT_TIFF, 0, 4, "MM\0*"},
    {IMAGE_FORMAT_TIFF, 0, 4, "II+\0"},
    {IMAGE_FORMAT_TIFF, 0, 4, "MM\0+"},
    {IMAGE_FORMAT_JPEG2000, 0, 10, "\0\0\0\x0cjP  \r\n"},
    {IMAGE_FORMAT_JPEG2000, 0, 4, "\xff\x4f\xff\x51"},
};

/* "BM" alone begins many a text; the small size of the second header decides it. */
static gboolean is_bmp(const guint8 *head, gsize length)
{
    return length >= 18 && memcmp(head, "BM", 2) == 0 && memcmp(head + 15, "\0\0\0", 3) == 0;
}

ImageFormat image_format_sniff(const guint8 *head, gsize length)
{
    for (gsize i = 0; i < G_N_ELEMENTS(signatures); i++) {
        if (length >= signatures[i].offset + signatures[i].length &&
            memcmp(head + signatures[i].offset, signatures[i].bytes, signatures[i].length) == 0)
            return signatures[i].format;
    }
    return is_bmp(head, length) ? IMAGE_FORMAT_BMP : IMAGE_FORMAT_NONE;
}

ImageFormat image_format_of_file(const char *path)
{
    g_autoptr(FILE) file = fopen(path, "rbe");
    guint8 head[IMAGE_FORMAT_HEAD_BYTES];
    return image_format_sniff(head, file != NULL ? fread(head, 1, sizeof head, file) : 0);
}

ImageFormat image_format_from_extension(const char *extension)
{
    for (ImageFormat format = IMAGE_FORMAT_JPEG; format < G_N_ELEMENTS(formats); format++) {
        if (utf8_is_one_of(extension, formats[format].extensions))
            return format;
    }
    return IMAGE_FORMAT_NONE;
}

const char *image_format_extension(ImageFormat format)
{
    return formats[format].extensions[0];
}

const char *image_format_media_type(ImageFormat format)
{
    return formats[format].media_type;
}

int image_format_longest_side(ImageFormat format)
{
    return format == IMAGE_FORMAT_WEBP ? 16383 : LIMIT_RENDERED_SIDE;
}
