/* value-test.h: a condition on the whole values of one field. */
#pragma once
#include "search/index/column.h"
#include "search/index/index.h"

/* Fields that every record has for searching, beside those of its description. */
#define FIELD_ID "id"
#define FIELD_KIND "kind"
#define FIELD_DATE "date" /* As date_span_format() writes it. */
#define FIELD_YEAR "year" /* That of its anchor; but filters and facets go by the whole span. */
#define FIELD_FIRST_DATE "@first-date"
#define FIELD_LAST_DATE "@last-date"
#define FIELD_COLLECTION "collection" /* The ids of the titles and collections above it. */
#define FIELD_WITHIN "within"         /* Its own id, and those of all records above it. */
#define FIELD_COORDINATES "coordinates"
#define FIELD_ENTITY_TYPE "entitytype" /* artifact, documental or visual. */
#define FIELD_ARRIVAL "arrival"        /* A number that is higher for a record imported later. */

/* Whether @field is one of those that are compared whole, even in a query. */
gboolean value_is_whole(const char *field);

typedef struct {
    char *field;
    enum {
        VALUE_EQUAL,
        VALUE_RANGE,
        VALUE_DATES,
        VALUE_NEAR,
        VALUE_PREFIX,
        VALUE_SUBSTRING,
        VALUE_REGEX,
    } type;
    char *from, *to; /* NULL for an open end. `from` is also the value to be equal to. */
    DateSpan from_date, to_date; /* The same as dates; unknown for an open end. */
    gboolean excludes_from, excludes_to;
    double latitude, longitude, kilometres;
    GRegex *regex;
} ValueTest;

/* @text is a value, or a range such as "[a TO b]" or "{a TO *]". */
ValueTest *value_test_new(const char *field, const char *text);

/* @text is "LATITUDE,LONGITUDE,KILOMETRES". */
ValueTest *value_test_new_near(const char *text, GError **error);

/* Ends are included, and NULL is an open one. A date passes if it overlaps the range. */
ValueTest *value_test_new_range(const char *field, const char *from, const char *to);
/* @text is a value even if it looks like a range. */
ValueTest *value_test_new_equal(const char *field, const char *text);
/* For values that begin with @text or, with @anywhere, hold it; whatever the case and accents. */
ValueTest *value_test_new_part(const char *field, const char *text, gboolean anywhere);
/* For values all of which @source matches. */
ValueTest *value_test_new_regex(const char *field, const char *source, GError **error);
void value_test_free(ValueTest *test);

/* The length of the range with which @text begins, or 0. */
gsize value_test_range_length(const char *text);

/* For each value of @column, by number, whether it passes. The caller frees the result. */
guint8 *value_test_run(const ValueTest *test, Column *column, Index *index);

static inline gboolean value_test_passes(const guint8 *passing, const Column *column,
                                         guint32 record)
{
    const guint32 *number = column_get(column, record);
    while (*number != 0 && !passing[*number])
        number++;
    return *number != 0;
}
