#include "catalog/records/additions.h"

#include <string.h>

#define PREFIX "@+"

void additions_add(Fields *overrides, const Field *field)
{
    g_autofree char *hidden = g_strconcat(PREFIX, field->name, NULL);
    fields_add(overrides, hidden, field->value, field->language, field->uri);
}

void additions_remove(Fields *overrides, const char *name)
{
    g_autofree char *hidden = g_strconcat(PREFIX, name, NULL);
    fields_remove(overrides, hidden);
}

gboolean additions_contain(const Fields *overrides, const char *name, const char *value)
{
    g_autofree char *hidden = g_strconcat(PREFIX, name, NULL);
    return fields_contain(overrides, hidden, value);
}

const char *additions_target(const Field *override)
{
    return g_str_has_prefix(override->name, PREFIX) ? override->name + strlen(PREFIX) : NULL;
}

void additions_apply(Fields *fields, const Fields *overrides)
{
    for (guint i = 0; i < overrides->len; i++) {
        const Field *field = fields_at(overrides, i);
        if (additions_target(field) != NULL)
            fields_add(fields, additions_target(field), field->value, field->language, field->uri);
    }
}
