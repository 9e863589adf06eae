/* value-test.h: a condition on the whole values of one field. */
#pragma once
#include "search/column.h"

/* Fields that every record has for searching, beside those of its description. */
#define FIELD_ID "id"
#define FIELD_KIND "kind"
#define FIELD_DATE "date" /* As YYYY[-MM[-DD]], from wherever the record has it. */
#define FIELD_YEAR "year"
#define FIELD_COLLECTION "collection" /* The ids of the titles and collections above it. */
#define FIELD_WITHIN "within"         /* Its own id, and those of all records above it. */
#define FIELD_COORDINATES "coordinates"

/* Whether @field is one of those that are compared whole, even in a query. */
gboolean value_is_whole(const char *field);

typedef struct {
    char *field;
    enum {
        VALUE_EQUAL,
        VALUE_RANGE,
        VALUE_NEAR
    } type;
    char *from, *to; /* NULL for an open end. `from` is also the value to be equal to. */
    gboolean excludes_from, excludes_to;
    double latitude, longitude, kilometres;
} ValueTest;

/* @text is a value, or a range such as "[a TO b]" or "{a TO *]". */
ValueTest *value_test_new(const char *field, const char *text);

/* @text is "LATITUDE,LONGITUDE,KILOMETRES". */
ValueTest *value_test_new_near(const char *text, GError **error);

void value_test_free(ValueTest *test);

/* The length of the range with which @text begins, or 0. */
gsize value_test_range_length(const char *text);

/* For each value of @column, by number, whether it passes. The caller frees the result. */
guint8 *value_test_run(const ValueTest *test, Column *column);

static inline gboolean value_test_passes(const guint8 *passing, const Column *column,
                                         guint32 record)
{
    const guint32 *number = column_get(column, record);
    while (*number != 0 && !passing[*number])
        number++;
    return *number != 0;
}
