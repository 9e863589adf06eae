#include "iiif/image-request.h"

#include "base/error.h"
#include "base/limits.h"

#include <math.h>
#include <string.h>

/* Mirador asks every picture for !120,120, so a smaller one would have no thumbnail. Image API 3.0,
 * section 4.2, lets it be sent as it is; for larger ones the validator insists on an error. */
#define LIST_THUMBNAIL_SIDE 120
#define LARGEST_NUMBER 1e9

/* Reads @count numbers with commas between, and nothing else. The API allows digits and, in
 * @decimals, one point: no sign, exponent or space. */
static gboolean read_numbers(const char *text, gboolean decimals, int count, double *numbers)
{
    for (int i = 0; i < count; i++) {
        gsize digits = strspn(text, G_CSET_DIGITS);
        gsize length = digits;
        if (decimals && text[length] == '.') {
            digits += strspn(text + length + 1, G_CSET_DIGITS);
            length = digits + 1;
        }
        if (digits == 0 || text[length] != (i + 1 < count ? ',' : '\0'))
            return FALSE;
        numbers[i] = g_ascii_strtod(text, NULL);
        numbers[i] = MIN(numbers[i], LARGEST_NUMBER);
        text += length + 1;
    }
    return TRUE;
}

static gboolean read_region_box(const char *text, int width, int height, Box *box)
{
    gboolean is_percent = g_str_has_prefix(text, "pct:");
    double numbers[4];
    if (!read_numbers(text + (is_percent ? 4 : 0), is_percent, 4, numbers))
        return FALSE;
    int pixels[4];
    for (int i = 0; i < 4; i++) {
        double scale = is_percent ? (i % 2 == 0 ? width : height) / 100.0 : 1;
        pixels[i] = (int)MIN(round(numbers[i] * scale), LARGEST_NUMBER);
    }
    *box = (Box){pixels[0], pixels[1], pixels[2], pixels[3]};
    return TRUE;
}

static gboolean resolve_region(const char *text, int width, int height, Box *region, GError **error)
{
    Box whole = {0, 0, width, height};
    int side = MIN(width, height);
    if (strcmp(text, "full") == 0)
        *region = whole;
    else if (strcmp(text, "square") == 0)
        *region = (Box){(width - side) / 2, (height - side) / 2, side, side};
    else if (!read_region_box(text, width, height, region))
        return error_set(error, RECTO_ERROR_INVALID,
                         "region: \"%s\" is none of full, square, x,y,w,h and pct:x,y,w,h", text);

    *region = box_intersect(*region, whole);
    return !box_is_empty(*region) ||
           error_set(error, RECTO_ERROR_INVALID,
                     "region: \"%s\" holds no pixel of the image, which is %d by %d", text, width,
                     height);
}

typedef struct {
    double width, height;
} Size;

static double largest_scale(Size size)
{
    double by_area = sqrt((double)LIMIT_RENDERED_PIXELS / (size.width * size.height));
    return MIN(by_area, LIMIT_RENDERED_SIDE / MAX(size.width, size.height));
}

static Size fit_limits(Size size)
{
    double scale = largest_scale(size);
    if (scale >= 1)
        return size;
    return (Size){MAX(floor(size.width * scale), 1), MAX(floor(size.height * scale), 1)};
}

void image_request_fit_limits(int *width, int *height)
{
    Size size = fit_limits((Size){*width, *height});
    *width = (int)size.width;
    *height = (int)size.height;
}

/* A side that follows from the other is never less than a pixel: edge tiles can be very thin. */
static double derive(double length, double scale)
{
    return scale > 0 ? MAX(round(length * scale), 1) : 0;
}

static gboolean read_one_side(const char *text, Size region, Size *size, Rendering *rendering)
{
    if (text[0] == ',' && read_numbers(text + 1, FALSE, 1, &size->height)) {
        size->width = derive(region.width, size->height / region.height);
        rendering->width_is_derived = TRUE;
        return TRUE;
    }
    gsize digits = strspn(text, G_CSET_DIGITS);
    if (digits == 0 || strcmp(text + digits, ",") != 0)
        return FALSE;
    size->width = MIN(g_ascii_strtod(text, NULL), LARGEST_NUMBER);
    size->height = derive(region.height, size->width / region.width);
    rendering->height_is_derived = TRUE;
    return TRUE;
}

/* @enlarges says whether it asks for more pixels than the region has. */
static gboolean read_size(const char *text, int version, Size region, Size *size,
                          gboolean *enlarges, Rendering *rendering)
{
    gboolean may_enlarge = version == 3 && text[0] == '^';
    text += may_enlarge;
    double numbers[2];
    if (strcmp(text, "max") == 0) {
        *size = fit_limits(region);
    } else if (version == 2 && strcmp(text, "full") == 0) {
        *size = region;
    } else if (g_str_has_prefix(text, "pct:") && read_numbers(text + 4, TRUE, 1, numbers)) {
        *size =
            (Size){round(region.width * numbers[0] / 100), round(region.height * numbers[0] / 100)};
        *enlarges = numbers[0] > 100;
    } else if (text[0] == '!' && read_numbers(text + 1, FALSE, 2, numbers)) {
        double scale = MIN(numbers[0] / region.width, numbers[1] / region.height);
        /* Europeana asks for !400,400 of every picture, and wants the small ones as they are. */
        if (version == 2 ||
            (!may_enlarge && MAX(region.width, region.height) < LIST_THUMBNAIL_SIDE))
            scale = MIN(scale, 1);
        *size = (Size){derive(region.width, scale), derive(region.height, scale)};
        *size = scale > 0 ? fit_limits(*size) : *size;
    } else if (read_numbers(text, FALSE, 2, numbers)) {
        *size = (Size){numbers[0], numbers[1]};
    } else if (!read_one_side(text, region, size, rendering)) {
        return FALSE;
    }
    *enlarges |= size->width > region.width || size->height > region.height;
    return TRUE;
}

static gboolean resolve_size(const char *text, int version, Rendering *rendering, GError **error)
{
    gboolean has_caret = version == 3 && text[0] == '^';
    gboolean enlarges = FALSE;
    Size region = {rendering->region.width, rendering->region.height};
    Size size = {0};
    if (!read_size(text, version, region, &size, &enlarges, rendering))
        return error_set(error, RECTO_ERROR_INVALID,
                         "size: \"%s\" is none of %s, w, or ,h, w,h, !w,h and pct:n", text,
                         version == 2 ? "full, max" : "max (which was full before version 3)");
    if (size.width < 1 || size.height < 1)
        return error_set(error, RECTO_ERROR_INVALID, "size: \"%s\" is less than a pixel", text);
    if (enlarges && version == 3 && !has_caret)
        return error_set(error, RECTO_ERROR_INVALID,
                         "size: \"%s\" is larger than the region, which is %d by %d; to enlarge "
                         "it, ask for ^%s",
                         text, rendering->region.width, rendering->region.height, text);
    if (largest_scale(size) < 1)
        return error_set(error, RECTO_ERROR_INVALID,
                         "size: \"%s\" is past the limit of %" G_GINT64_FORMAT " pixels (maxArea) "
                         "and %d a side; ask for max",
                         text, LIMIT_RENDERED_PIXELS, LIMIT_RENDERED_SIDE);
    rendering->width = (int)size.width;
    rendering->height = (int)size.height;
    return TRUE;
}

static gboolean resolve_rotation(const char *text, Rendering *rendering, GError **error)
{
    rendering->mirror = text[0] == '!';
    if (!read_numbers(text + rendering->mirror, TRUE, 1, &rendering->rotation) ||
        rendering->rotation > 360)
        return error_set(error, RECTO_ERROR_INVALID,
                         "rotation: \"%s\" is not a number from 0 to 360, with ! to mirror", text);
    rendering->rotation = fmod(rendering->rotation, 360);
    return TRUE;
}

static const struct {
    const char *name;
    Tone tone;
} qualities[] = {
    {"default", TONE_AS_STORED},
    {"gray", TONE_GREY},
    {"bitonal", TONE_BITONAL},
    {"color", TONE_AS_STORED},
};

static gboolean resolve_file(const char *text, Rendering *rendering, GError **error)
{
    gsize length = strcspn(text, ".");
    const char *extension = text[length] == '.' ? text + length + 1 : "";
    rendering->format = image_format_from_extension(extension);
    if (rendering->format == IMAGE_FORMAT_NONE || rendering->format == IMAGE_FORMAT_BMP ||
        strcmp(extension, image_format_extension(rendering->format)) != 0)
        return error_set(error, RECTO_ERROR_INVALID,
                         "format: \"%s\" is none of jpg, png, webp, gif, tif and jp2", extension);

    for (gsize i = 0; i < G_N_ELEMENTS(qualities); i++) {
        if (strlen(qualities[i].name) == length && strncmp(text, qualities[i].name, length) == 0) {
            rendering->tone = qualities[i].tone;
            return TRUE;
        }
    }
    return error_set(error, RECTO_ERROR_INVALID,
                     "quality: \"%.*s\" is none of default, color, gray and bitonal", (int)length,
                     text);
}

/* A slanted picture needs more room than an upright one; a square one, twice as much. */
static gboolean check_turned_size(const Rendering *rendering, GError **error)
{
    double cosine = fabs(cos(rendering->rotation * G_PI / 180));
    double sine = fabs(sin(rendering->rotation * G_PI / 180));
    double width = round(rendering->width * cosine + rendering->height * sine);
    double height = round(rendering->width * sine + rendering->height * cosine);
    int longest = image_format_longest_side(rendering->format);
    if (MAX(width, height) > longest)
        return error_set(error, RECTO_ERROR_INVALID,
                         "size: %s is limited to %d pixels a side; ask for a smaller size",
                         image_format_extension(rendering->format), longest);
    return width * height <= 2 * LIMIT_RENDERED_PIXELS ||
           error_set(error, RECTO_ERROR_INVALID,
                     "rotation: the turned image is past the limit of twice maxArea; ask for a "
                     "smaller size");
}

gboolean image_request_resolve(const ImageRequest *request, int width, int height,
                               Rendering *rendering, GError **error)
{
    *rendering = (Rendering){0};
    return resolve_region(request->region, width, height, &rendering->region, error) &&
           resolve_size(request->size, request->version, rendering, error) &&
           resolve_rotation(request->rotation, rendering, error) &&
           resolve_file(request->file, rendering, error) && check_turned_size(rendering, error);
}

static void append_size(GString *path, int version, const Rendering *rendering)
{
    Box region = rendering->region;
    int width = region.width;
    int height = region.height;
    if (version == 3)
        image_request_fit_limits(&width, &height);
    gboolean enlarges = rendering->width > region.width || rendering->height > region.height;
    double derived = derive(region.height, (double)rendering->width / region.width);

    if (rendering->width == width && rendering->height == height)
        g_string_append(path, version == 3 ? "max" : "full");
    else if (version == 2 && derived == rendering->height)
        g_string_append_printf(path, "%d,", rendering->width);
    else
        g_string_append_printf(path, "%s%d,%d", version == 3 && enlarges ? "^" : "",
                               rendering->width, rendering->height);
}

static void append_rotation(GString *path, const Rendering *rendering)
{
    if (rendering->mirror)
        g_string_append_c(path, '!');
    if (rendering->rotation == 0) {
        g_string_append_c(path, '0');
        return;
    }
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append(path, g_ascii_formatd(number, sizeof number, "%.10f", rendering->rotation));
    while (path->str[path->len - 1] == '0')
        g_string_truncate(path, path->len - 1);
    if (path->str[path->len - 1] == '.')
        g_string_truncate(path, path->len - 1);
}

char *image_request_canonical(int version, const Rendering *rendering, int width, int height)
{
    Box region = rendering->region;
    GString *path = g_string_sized_new(64);
    if (box_equal(region, (Box){0, 0, width, height}))
        g_string_append(path, "full/");
    else
        g_string_append_printf(path, "%d,%d,%d,%d/", region.x, region.y, region.width,
                               region.height);
    append_size(path, version, rendering);
    g_string_append_c(path, '/');
    append_rotation(path, rendering);
    g_string_append_c(path, '/');
    g_string_append(path, qualities[rendering->tone].name);
    g_string_append_c(path, '.');
    g_string_append(path, image_format_extension(rendering->format));
    return g_string_free(path, FALSE);
}
