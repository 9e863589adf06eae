/* fields.h: a record's description: named, repeatable values in the order in which they came. */
#pragma once
#include "base/jsonutil.h"

typedef struct {
    char *name;           /* A Dublin Core name such as "title", or whatever the source used. */
    char *value;          /* Clean UTF-8, never empty. */
    const char *language; /* An interned tag, or NULL. */
    char *uri;            /* The concept, person or place that the value names, or NULL. */
} Field;

/* A name that begins with @ is recto's own: its values can be filtered by, but are never shown. */
static inline gboolean field_is_hidden(const Field *field)
{
    return field->name[0] == '@';
}

/* Of Field, which it owns. */
typedef GPtrArray Fields;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Fields, g_ptr_array_unref)

Fields *fields_new(void);

static inline const Field *fields_at(const Fields *fields, guint index)
{
    return fields->pdata[index];
}

/* Cleans @value. One that is NULL, blank or there already is left out. */
void fields_add(Fields *fields, const char *name, const char *value, const char *language,
                const char *uri);
/* For a name that a source file gives, which must not pass for a hidden one. */
void fields_add_foreign(Fields *fields, const char *name, const char *value, const char *language,
                        const char *uri);
void fields_add_copy(Fields *fields, const Field *field);
/* Copies each of @from whose name @fields does not have. */
void fields_fill(Fields *fields, const Fields *from);
void fields_remove(Fields *fields, const char *name);

/* The first of that name, or NULL. Borrowed. */
const Field *fields_find(const Fields *fields, const char *name);
const char *fields_get(const Fields *fields, const char *name);
gboolean fields_contain(const Fields *fields, const char *name, const char *value);
/* In the same order too. */
gboolean fields_equal(const Fields *a, const Fields *b);

/* [{"name", "value", "language", "uri"}] */
json_t *fields_to_json(const Fields *fields);
Fields *fields_from_json(const json_t *array);
