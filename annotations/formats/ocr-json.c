#include "annotations/formats/ocr-json.h"

#include "base/error.h"
#include "base/jsonutil.h"
#include "base/utf8.h"

#define LONGEST_KEY 64
#define LONGEST_MESSAGE 200
#define LARGEST_NUMBER 1e9

json_t *ocr_json_load(GBytes *bytes, const char *name, GError **error)
{
    json_t *root = jsonutil_parse(bytes, name, error);
    return root == NULL || json_is_array(root) ? root : json_pack("[o]", root);
}

static json_t *get_respelled(const json_t *object, const char *key)
{
    char other[LONGEST_KEY];
    gsize length = 0;
    for (const char *at = key; *at != '\0' && length + 2 < sizeof other; at++) {
        if (g_ascii_isupper(*at))
            other[length++] = '_';
        other[length++] = g_ascii_tolower(*at);
    }
    other[length] = '\0';
    json_t *value = json_object_get(object, other);
    if (value != NULL)
        return value;

    g_strlcpy(other, key, sizeof other);
    other[0] = g_ascii_toupper(other[0]);
    return json_object_get(object, other);
}

json_t *ocr_json_get(const json_t *object, const char *key)
{
    json_t *value = json_object_get(object, key);
    if (value == NULL)
        value = get_respelled(object, key);
    return json_is_null(value) ? NULL : value;
}

json_t *ocr_json_get_any(const json_t *object, const char *const *keys)
{
    json_t *value = NULL;
    for (; value == NULL && *keys != NULL; keys++)
        value = ocr_json_get(object, *keys);
    return value;
}

const char *ocr_json_string(const json_t *object, const char *key)
{
    return json_string_value(ocr_json_get(object, key));
}

static double to_number(const json_t *value)
{
    if (json_is_string(value))
        return ocr_number(json_string_value(value));
    double number = json_number_value(value);
    return CLAMP(number, -LARGEST_NUMBER, LARGEST_NUMBER);
}

double ocr_json_number(const json_t *object, const char *key)
{
    return to_number(ocr_json_get(object, key));
}

guint8 ocr_json_confidence(const json_t *object, double certain)
{
    /* Client libraries write a zero where the service said nothing. */
    double confidence = ocr_json_number(object, "confidence");
    return confidence > 0 ? ocr_confidence(confidence / certain * 100) : CONFIDENCE_UNKNOWN;
}

Box ocr_json_box_around(const json_t *points, double x_scale, double y_scale)
{
    gboolean is_flat = !json_is_object(json_array_get(points, 0));
    gsize count = json_array_size(points) / (is_flat ? 2 : 1);
    if (count < 2)
        return (Box){0};

    double left = LARGEST_NUMBER;
    double top = LARGEST_NUMBER;
    double right = -LARGEST_NUMBER;
    double bottom = -LARGEST_NUMBER;
    for (gsize i = 0; i < count; i++) {
        const json_t *point = json_array_get(points, i);
        double x = to_number(is_flat ? json_array_get(points, 2 * i) : ocr_json_get(point, "x"));
        double y =
            to_number(is_flat ? json_array_get(points, 2 * i + 1) : ocr_json_get(point, "y"));
        left = MIN(left, x);
        top = MIN(top, y);
        right = MAX(right, x);
        bottom = MAX(bottom, y);
    }
    return ocr_box(left * x_scale, top * y_scale, (right - left) * x_scale,
                   (bottom - top) * y_scale);
}

gboolean ocr_json_refuse_failure(const char *name, const char *service, const char *message,
                                 GError **error)
{
    g_autofree char *clean = utf8_clean_line(message != NULL ? message : "error");
    g_autofree char *brief = utf8_shorten(clean, LONGEST_MESSAGE);
    return error_set(error, RECTO_ERROR_INVALID,
                     "%s: %s answered \"%s\" in place of a result; run the OCR again, and save "
                     "the response once it has succeeded",
                     name, service, brief);
}
