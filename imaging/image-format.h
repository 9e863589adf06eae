/* image-format.h: the image formats that recto reads and writes. */
#pragma once
#include <glib.h>

typedef enum {
    IMAGE_FORMAT_NONE,
    IMAGE_FORMAT_JPEG,
    IMAGE_FORMAT_PNG,
    IMAGE_FORMAT_WEBP,
    IMAGE_FORMAT_GIF,
    IMAGE_FORMAT_TIFF,
    IMAGE_FORMAT_JPEG2000,
    IMAGE_FORMAT_BMP, /* Read only. */
} ImageFormat;

#define IMAGE_FORMAT_HEAD_BYTES 32

/* By a file's first bytes, whatever it is called. */
ImageFormat image_format_sniff(const guint8 *head, gsize length);
ImageFormat image_format_of_file(const char *path);
/* By any of its usual extensions, in any letter case. */
ImageFormat image_format_from_extension(const char *extension);
/* The extension that the Image API uses. */
const char *image_format_extension(ImageFormat format);
const char *image_format_media_type(ImageFormat format);
/* The longest side that the format can hold. */
int image_format_longest_side(ImageFormat format);
