#include "search/index/column.h"

#include "base/utf8.h"
#include "search/text/fold.h"

#include <string.h>

Column *column_new(gboolean has_dates)
{
    Column *column = g_new0(Column, 1);
    column->values = g_ptr_array_new_with_free_func(g_free);
    column->keys = g_ptr_array_new_with_free_func(g_free);
    column->numbers = g_hash_table_new(g_str_hash, g_str_equal);
    column->starts = g_array_new(FALSE, TRUE, sizeof(guint32));
    column->lists = g_array_new(FALSE, TRUE, sizeof(guint32));
    if (has_dates)
        column->spans = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(DateSpan)), 1);
    g_ptr_array_add(column->values, NULL);
    g_array_set_size(column->lists, 1);
    return column;
}

void column_free(Column *column)
{
    g_ptr_array_unref(column->values);
    g_ptr_array_unref(column->keys);
    g_clear_pointer(&column->spans, g_array_unref);
    g_hash_table_unref(column->numbers);
    g_array_unref(column->starts);
    g_array_unref(column->lists);
    g_free(column);
}

gboolean column_read_number(const char *text, double *number)
{
    char *end = NULL;
    *number = g_ascii_strtod(text, &end);
    return end > text && *end == '\0' && text[strspn(text, G_CSET_DIGITS "+-.")] == '\0';
}

static guint32 number_of(Column *column, const char *value)
{
    guint32 number = GPOINTER_TO_UINT(g_hash_table_lookup(column->numbers, value));
    if (number != 0)
        return number;
    number = column->values->len;
    g_ptr_array_add(column->values, g_strdup(value));
    g_hash_table_insert(column->numbers, column->values->pdata[number], GUINT_TO_POINTER(number));
    column->has_words |= !column_read_number(value, &(double){0});
    if (column->spans != NULL) {
        DateSpan span = {0};
        date_span_scan(value, &span);
        g_array_append_val(column->spans, span);
    }
    return number;
}

void column_set(Column *column, guint32 record, const GPtrArray *values)
{
    if (record >= column->starts->len)
        g_array_set_size(column->starts, record + 1);
    g_array_index(column->starts, guint32, record) = values->len > 0 ? column->lists->len : 0;
    for (guint i = 0; values->len > 0 && i <= values->len; i++) {
        guint32 number = i < values->len ? number_of(column, values->pdata[i]) : 0;
        g_array_append_val(column->lists, number);
    }
}

const char *column_key(Column *column, guint32 number)
{
    g_ptr_array_set_size(column->keys, (int)column->values->len);
    if (column->keys->pdata[number] == NULL)
        column->keys->pdata[number] = fold_text(column->values->pdata[number]);
    return column->keys->pdata[number];
}

int column_compare(Column *column, guint32 a, guint32 b)
{
    if (a == b)
        return 0;
    if (column->spans != NULL)
        return date_span_compare(column_span(column, a), column_span(column, b));
    if (column->has_words)
        return utf8_compare_naturally(column_key(column, a), column_key(column, b));
    double first = g_ascii_strtod(column->values->pdata[a], NULL);
    double second = g_ascii_strtod(column->values->pdata[b], NULL);
    return (first > second) - (first < second);
}
