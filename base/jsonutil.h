/* jsonutil.h: conveniences over jansson. */
#pragma once
#include "base/cleanup.h"

/* Each of these leaves the key out when there is nothing to put. */
void json_put_string(json_t *object, const char *key, const char *text);
/* Takes over @text. */
void json_put_taken(json_t *object, const char *key, char *text);
/* Takes over @value. An empty array or object counts as nothing. */
void json_put(json_t *object, const char *key, json_t *value);
void json_put_integer(json_t *object, const char *key, gint64 number);
/* Appends @value, which it takes over, to the array at @key, making the array if need be. */
void json_append_to(json_t *object, const char *key, json_t *value);

/* NULL or 0 when the key is absent or of another type. The string is borrowed. */
const char *json_get_string(const json_t *object, const char *key);
gint64 json_get_integer(const json_t *object, const char *key);

/* Takes true and false as strings too. Leaves @flag as it is if the key is absent or null. */
gboolean json_get_flag(const json_t *object, const char *key, gboolean *flag, GError **error);

/* Compact UTF-8. */
char *json_to_text(const json_t *value);
