/* ocr-json.h: what the readers of OCR services' JSON share.
 *
 * A @key is given in camelCase. It is also found in snake_case and PascalCase, which is how the
 * services' client libraries save it. Every @object may be NULL or of another type. */
#pragma once
#include "annotations/formats/ocr-page.h"
#include "base/cleanup.h"

/* The responses in the file, as an array even if it has only one. The caller owns it. */
json_t *ocr_json_load(GBytes *bytes, const char *name, GError **error);

/* Borrowed. NULL if absent or null. */
json_t *ocr_json_get(const json_t *object, const char *key);
/* The same for the first of @keys, which end in NULL, that is there. */
json_t *ocr_json_get_any(const json_t *object, const char *const *keys);
const char *ocr_json_string(const json_t *object, const char *key);
/* 0 if absent, as Google leaves zeros out. Never so large that arithmetic on it overflows. */
double ocr_json_number(const json_t *object, const char *key);
/* The "confidence" of @object, which is @certain at best. */
guint8 ocr_json_confidence(const json_t *object, double certain);

/* Around @points, which are objects with x and y, or plain numbers two by two. */
Box ocr_json_box_around(const json_t *points, double x_scale, double y_scale);

/* Reports that the file holds @service's @message in place of a result. Returns FALSE. */
gboolean ocr_json_refuse_failure(const char *name, const char *service, const char *message,
                                 GError **error);
