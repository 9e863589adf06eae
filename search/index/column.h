/* column.h: one field's whole values for every record, in memory: for filters, facets and sorting.
 * Each distinct value has a number, from 1. For one thread. */
#pragma once
#include "base/date.h"

typedef struct {
    GPtrArray *values;     /* By number; NULL at 0. */
    GPtrArray *keys;       /* The same folded, as far as they have been needed. */
    GArray *spans;         /* The same as dates; NULL unless it is a column of dates. */
    GHashTable *numbers;   /* By value. */
    GArray *starts;        /* By record: where in `lists` its numbers begin. */
    GArray *lists;         /* Each ends with 0. */
    gboolean has_words;    /* Not every value is a number. */
    guint32 last_document; /* How far the catalogue has filled it. */
} Column;

Column *column_new(gboolean has_dates);
void column_free(Column *column);

/* Replaces the values of @record with @values, which are strings. */
void column_set(Column *column, guint32 record, const GPtrArray *values);

/* The numbers of the values of @record, ending with 0. */
static inline const guint32 *column_get(const Column *column, guint32 record)
{
    const GArray *starts = column->starts;
    guint32 start = record < starts->len ? g_array_index(starts, guint32, record) : 0;
    return &g_array_index(column->lists, guint32, start);
}

/* Value @number without case and accents. */
const char *column_key(Column *column, guint32 number);

/* Value @number of a column of dates. */
static inline DateSpan column_span(const Column *column, guint32 number)
{
    return g_array_index(column->spans, DateSpan, number);
}

/* The order of two values: as dates, as numbers if all are, else as people sort names. */
int column_compare(Column *column, guint32 a, guint32 b);

/* Whether all of @text is a number. */
gboolean column_read_number(const char *text, double *number);
