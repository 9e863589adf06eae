#include "ingest/table/grid.h"

#include "base/utf8.h"

#include <string.h>

GridRow *grid_row_new(guint number)
{
    GridRow *row = g_new(GridRow, 1);
    *row = (GridRow){number, g_ptr_array_new_with_free_func(g_free), NULL};
    return row;
}

void grid_row_free(GridRow *row)
{
    g_ptr_array_unref(row->cells);
    g_clear_pointer(&row->stored, g_ptr_array_unref);
    g_free(row);
}

static void set_text(GPtrArray *texts, guint index, const char *text)
{
    if (index >= texts->len)
        g_ptr_array_set_size(texts, (int)index + 1);
    g_free(texts->pdata[index]);
    texts->pdata[index] = g_strdup(text);
}

static void set_stored(GridRow *row, guint column, const char *stored)
{
    if (row->stored == NULL)
        row->stored = g_ptr_array_new_with_free_func(g_free);
    set_text(row->stored, column, stored);
}

void grid_row_set(GridRow *row, guint column, const char *shown, const char *stored)
{
    set_text(row->cells, column, shown);
    if (stored != NULL && g_strcmp0(shown, stored) != 0)
        set_stored(row, column, stored);
}

GPtrArray *grid_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)grid_row_free);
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

void grid_take_row(GPtrArray *grid, GridRow *row)
{
    GPtrArray *cells = row->cells;
    guint used = 0;
    for (guint i = 0; i < cells->len; i++) {
        g_autofree char *raw = cells->pdata[i];
        cells->pdata[i] = clean_cell(raw);
        if (raw != NULL && g_str_has_prefix(raw, GRID_NON_SORT_BEGIN))
            set_stored(row, i, raw);
        used = utf8_is_empty(cells->pdata[i]) ? used : i + 1;
    }
    g_ptr_array_set_size(cells, (int)used);
    if (used > 0)
        g_ptr_array_add(grid, row);
    else
        grid_row_free(row);
}

void grid_add_row(GPtrArray *grid, guint number, GPtrArray *cells)
{
    GridRow *row = g_new(GridRow, 1);
    *row = (GridRow){number, cells, NULL};
    grid_take_row(grid, row);
}

const char *grid_cell(const GridRow *row, guint column)
{
    return column < row->cells->len ? row->cells->pdata[column] : "";
}

const char *grid_stored_cell(const GridRow *row, guint column)
{
    gboolean differs =
        row->stored != NULL && column < row->stored->len && row->stored->pdata[column] != NULL;
    return differs ? row->stored->pdata[column] : grid_cell(row, column);
}
