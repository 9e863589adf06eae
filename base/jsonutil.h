/* jsonutil.h: conveniences over jansson. */
#pragma once
#include "base/cleanup.h"

/* Each of these leaves the key out when there is nothing to put. */
void jsonutil_put_string(json_t *object, const char *key, const char *text);
/* Takes over @text. */
void jsonutil_put_taken(json_t *object, const char *key, char *text);
/* Takes over @value. An empty array or object counts as nothing. */
void jsonutil_put(json_t *object, const char *key, json_t *value);
void jsonutil_put_integer(json_t *object, const char *key, gint64 number);
/* Appends @value, which it takes over, to the array at @key, making the array if need be. */
void jsonutil_append_to(json_t *object, const char *key, json_t *value);

/* NULL or 0 when the key is absent or of another type. The string is borrowed. */
const char *jsonutil_get_string(const json_t *object, const char *key);
gint64 jsonutil_get_integer(const json_t *object, const char *key);

/* JSON-LD gives one value, or an array of them. These two treat both alike; the item is borrowed.
 */
gsize jsonutil_count(const json_t *value);
json_t *jsonutil_item(const json_t *value, gsize index);
/* What a JSON-LD reference names: the string itself, or its `id` or `@id`. Borrowed; may be NULL.
 */
const char *jsonutil_get_id(const json_t *value);
/* Whether `type` or `@type`, less any prefix such as "sc:", is @type. */
gboolean jsonutil_has_type(const json_t *object, const char *type);

/* Takes true and false as strings too. Leaves @flag as it is if the key is absent or null. */
gboolean jsonutil_get_flag(const json_t *object, const char *key, gboolean *flag, GError **error);

/* Compact UTF-8. */
char *jsonutil_to_text(const json_t *value);
/* A JSON file as it was saved, in any encoding. @name is for messages. All its numbers are reals.
 */
json_t *jsonutil_parse(GBytes *bytes, const char *name, GError **error);
