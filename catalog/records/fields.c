#include "catalog/records/fields.h"

#include "base/utf8.h"

static void free_field(gpointer data)
{
    Field *field = data;
    g_free(field->name);
    g_free(field->value);
    g_free(field->uri);
    g_free(field);
}

Fields *fields_new(void)
{
    return g_ptr_array_new_with_free_func(free_field);
}

void fields_add_copy(Fields *fields, const Field *field)
{
    Field *copy = g_new(Field, 1);
    *copy = (Field){g_strdup(field->name), g_strdup(field->value), g_intern_string(field->language),
                    g_strdup(field->uri)};
    g_ptr_array_add(fields, copy);
}

void fields_add(Fields *fields, const char *name, const char *value, const char *language,
                const char *uri)
{
    g_autofree char *clean = utf8_clean_text(value != NULL ? value : "");
    if (*clean == '\0')
        return;
    for (guint i = 0; i < fields->len; i++) {
        const Field *field = fields_at(fields, i);
        if (g_str_equal(field->name, name) && g_str_equal(field->value, clean) &&
            g_strcmp0(field->language, language) == 0)
            return;
    }
    fields_add_copy(fields, &(Field){(char *)name, clean, language, (char *)uri});
}

void fields_add_foreign(Fields *fields, const char *name, const char *value, const char *language,
                        const char *uri)
{
    g_autofree char *shown = g_strdup(name);
    if (*shown == '@')
        *shown = '_';
    fields_add(fields, shown, value, language, uri);
}

static const Field *find_among(const Fields *fields, guint count, const char *name)
{
    for (guint i = 0; i < count; i++) {
        if (g_str_equal(fields_at(fields, i)->name, name))
            return fields_at(fields, i);
    }
    return NULL;
}

void fields_fill(Fields *fields, const Fields *from)
{
    guint count_before = fields->len;
    for (guint i = 0; i < from->len; i++) {
        if (find_among(fields, count_before, fields_at(from, i)->name) == NULL)
            fields_add_copy(fields, fields_at(from, i));
    }
}

void fields_remove(Fields *fields, const char *name)
{
    for (guint i = fields->len; i-- > 0;) {
        if (g_str_equal(fields_at(fields, i)->name, name))
            g_ptr_array_remove_index(fields, i);
    }
}

const Field *fields_find(const Fields *fields, const char *name)
{
    return find_among(fields, fields->len, name);
}

const char *fields_get(const Fields *fields, const char *name)
{
    const Field *field = fields_find(fields, name);
    return field != NULL ? field->value : NULL;
}

gboolean fields_contain(const Fields *fields, const char *name, const char *value)
{
    for (guint i = 0; i < fields->len; i++) {
        const Field *field = fields_at(fields, i);
        if (g_str_equal(field->name, name) && g_str_equal(field->value, value))
            return TRUE;
    }
    return FALSE;
}

gboolean fields_equal(const Fields *a, const Fields *b)
{
    g_autoptr(json_t) json_a = fields_to_json(a);
    g_autoptr(json_t) json_b = fields_to_json(b);
    return json_equal(json_a, json_b);
}

json_t *fields_to_json(const Fields *fields)
{
    json_t *array = json_array();
    for (guint i = 0; i < fields->len; i++) {
        const Field *field = fields_at(fields, i);
        json_array_append_new(array, json_pack("{ss ss ss* ss*}", "name", field->name, "value",
                                               field->value, "language", field->language, "uri",
                                               field->uri));
    }
    return array;
}

Fields *fields_from_json(const json_t *array)
{
    Fields *fields = fields_new();
    for (gsize i = 0; i < json_array_size(array); i++) {
        const json_t *entry = json_array_get(array, i);
        Field field = {
            (char *)jsonutil_get_string(entry, "name"), (char *)jsonutil_get_string(entry, "value"),
            jsonutil_get_string(entry, "language"), (char *)jsonutil_get_string(entry, "uri")};
        if (field.name != NULL && field.value != NULL)
            fields_add_copy(fields, &field);
    }
    return fields;
}
