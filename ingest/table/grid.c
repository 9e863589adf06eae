#include "ingest/table/grid.h"

#include "base/utf8.h"

#include <string.h>

static void free_row(gpointer row)
{
    g_ptr_array_unref(((GridRow *)row)->cells);
    g_free(row);
}

GPtrArray *grid_new(void)
{
    return g_ptr_array_new_with_free_func(free_row);
}

/* Exports write ="007" to keep a spreadsheet from dropping the zeros. */
static char *clean_cell(const char *raw)
{
    g_autofree char *text = utf8_clean_text(raw != NULL ? raw : "");
    gsize length = strlen(text);
    if (length >= 3 && g_str_has_prefix(text, "=\"") && g_str_has_suffix(text, "\""))
        return g_strndup(text + 2, length - 3);
    return g_steal_pointer(&text);
}

void grid_add_row(GPtrArray *grid, guint number, GPtrArray *cells)
{
    guint used = 0;
    for (guint i = 0; i < cells->len; i++) {
        g_autofree char *raw = cells->pdata[i];
        cells->pdata[i] = clean_cell(raw);
        used = utf8_is_empty(cells->pdata[i]) ? used : i + 1;
    }
    GridRow *row = g_new(GridRow, 1);
    *row = (GridRow){number, cells};
    g_ptr_array_set_size(cells, (int)used);
    if (used > 0)
        g_ptr_array_add(grid, row);
    else
        free_row(row);
}

const char *grid_cell(const GridRow *row, guint column)
{
    return column < row->cells->len ? row->cells->pdata[column] : "";
}
