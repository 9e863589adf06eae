#include "base/jsonutil.h"
#include "base/encoding.h"
#include "base/error.h"
#include "base/limits.h"
#include "base/utf8.h"

void jsonutil_put_string(json_t *object, const char *key, const char *text)
{
    if (text != NULL)
        json_object_set_new(object, key, json_string(text));
}

void jsonutil_put_taken(json_t *object, const char *key, char *text)
{
    jsonutil_put_string(object, key, text);
    g_free(text);
}

void jsonutil_put(json_t *object, const char *key, json_t *value)
{
    gboolean is_container = json_is_array(value) || json_is_object(value);
    if (is_container && json_array_size(value) + json_object_size(value) == 0)
        json_decref(value);
    else if (value != NULL)
        json_object_set_new(object, key, value);
}

void jsonutil_put_integer(json_t *object, const char *key, gint64 number)
{
    json_object_set_new(object, key, json_integer(number));
}

void jsonutil_append_to(json_t *object, const char *key, json_t *value)
{
    if (json_object_get(object, key) == NULL)
        json_object_set_new(object, key, json_array());
    json_array_append_new(json_object_get(object, key), value);
}

const char *jsonutil_get_string(const json_t *object, const char *key)
{
    return json_string_value(json_object_get(object, key));
}

gint64 jsonutil_get_integer(const json_t *object, const char *key)
{
    return json_integer_value(json_object_get(object, key));
}

gboolean jsonutil_get_flag(const json_t *object, const char *key, gboolean *flag, GError **error)
{
    const json_t *value = json_object_get(object, key);
    const char *text = json_is_string(value) ? json_string_value(value) : "";
    if (json_is_true(value) || g_ascii_strcasecmp(text, "true") == 0)
        *flag = TRUE;
    else if (json_is_false(value) || g_ascii_strcasecmp(text, "false") == 0)
        *flag = FALSE;
    else if (value != NULL && !json_is_null(value))
        return error_set(error, RECTO_ERROR_INVALID, "%s: give true or false", key);
    return TRUE;
}

static int append_piece(const char *piece, size_t length, void *text)
{
    g_string_append_len(text, piece, (gssize)length);
    return 0;
}

char *jsonutil_to_text(const json_t *value)
{
    GString *text = g_string_sized_new(256);
    json_dump_callback(value, append_piece, text, JSON_COMPACT | JSON_REAL_PRECISION(9));
    return g_string_free(text, FALSE);
}

/* A tree takes up to a hundred times the memory of its text, so the file's size is no bound. */
static gboolean has_too_many_values(const char *text)
{
    gsize count = 0;
    for (const char *at = text; (at = strpbrk(at, "{[,")) != NULL; at++)
        count++;
    return count > LIMIT_TREE_NODES;
}

json_t *jsonutil_parse(GBytes *bytes, const char *name, GError **error)
{
    g_autofree char *text = encoding_decode_text(bytes, name, error);
    if (text == NULL)
        return NULL;
    if (has_too_many_values(text)) {
        error_set(error, RECTO_ERROR_INVALID, "%s: past the limit of %d values; split it", name,
                  LIMIT_TREE_NODES);
        return NULL;
    }
    json_error_t problem;
    json_t *root = json_loads(text, JSON_DECODE_INT_AS_REAL | JSON_ALLOW_NUL, &problem);
    g_autofree char *cause = root == NULL ? utf8_clean_line(problem.text) : NULL;
    if (root == NULL)
        error_set(error, RECTO_ERROR_INVALID,
                  "%s: line %d: %s; mend the JSON there, or export the file again", name,
                  problem.line, cause);
    return root;
}

gsize jsonutil_count(const json_t *value)
{
    return json_is_array(value) ? json_array_size(value) : value != NULL && !json_is_null(value);
}

json_t *jsonutil_item(const json_t *value, gsize index)
{
    if (json_is_array(value))
        return json_array_get(value, index);
    return index == 0 ? (json_t *)value : NULL;
}

const char *jsonutil_get_id(const json_t *value)
{
    if (json_is_string(value))
        return json_string_value(value);
    const char *id = jsonutil_get_string(value, "id");
    return id != NULL ? id : jsonutil_get_string(value, "@id");
}

gboolean jsonutil_has_type(const json_t *object, const char *type)
{
    const json_t *types = json_object_get(object, "type");
    if (types == NULL)
        types = json_object_get(object, "@type");
    for (gsize i = 0; i < jsonutil_count(types); i++) {
        const char *name = json_string_value(jsonutil_item(types, i));
        const char *colon = name != NULL ? strrchr(name, ':') : NULL;
        if (name != NULL && g_ascii_strcasecmp(colon != NULL ? colon + 1 : name, type) == 0)
            return TRUE;
    }
    return FALSE;
}
