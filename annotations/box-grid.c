#include "annotations/box-grid.h"

/* A box that covers more cells is not entered in each, but is a candidate for every search. */
#define MOST_CELLS 256
#define ROW_HASH_FACTOR 65599U

struct BoxGrid {
    int cell_width, cell_height;
    GHashTable *cells; /* Arrays of values, by a hash of column and row. */
    GPtrArray *large;
    GPtrArray *all;
};

BoxGrid *box_grid_new(const PageText *text, Box usual)
{
    gint64 widths = 0;
    gint64 heights = 0;
    gint64 count = 0;
    for (guint i = 0; i < text->lines->len; i++) {
        Box box = page_text_line(text, i)->box;
        widths += box.width;
        heights += box.height;
        count += !box_is_empty(box);
    }
    BoxGrid *grid = g_new(BoxGrid, 1);
    grid->cell_width = MAX(count > 0 ? (int)(widths / count) : usual.width, 1);
    grid->cell_height = MAX(count > 0 ? (int)(heights / count) : usual.height, 1);
    grid->cells = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_ptr_array_unref);
    grid->large = g_ptr_array_new();
    grid->all = g_ptr_array_new();
    return grid;
}

void box_grid_free(BoxGrid *grid)
{
    g_hash_table_unref(grid->cells);
    g_ptr_array_unref(grid->large);
    g_ptr_array_unref(grid->all);
    g_free(grid);
}

/* The columns and rows that @box covers. */
static Box cells_under(const BoxGrid *grid, Box box)
{
    int left = box.x / grid->cell_width;
    int top = box.y / grid->cell_height;
    return (Box){left, top, (box.x + box.width) / grid->cell_width - left + 1,
                 (box.y + box.height) / grid->cell_height - top + 1};
}

/* Two cells may share a key, which only adds candidates. */
static gpointer key_of(Box cells, int index)
{
    guint column = cells.x + index % cells.width;
    guint row = cells.y + index / cells.width;
    return GUINT_TO_POINTER(row * ROW_HASH_FACTOR + column);
}

void box_grid_add(BoxGrid *grid, Box box, gpointer value)
{
    if (box_is_empty(box))
        return;
    g_ptr_array_add(grid->all, value);
    Box cells = cells_under(grid, box);
    if (box_area(cells) > MOST_CELLS) {
        g_ptr_array_add(grid->large, value);
        return;
    }
    for (int i = 0; i < box_area(cells); i++) {
        gpointer key = key_of(cells, i);
        if (!g_hash_table_contains(grid->cells, key))
            g_hash_table_insert(grid->cells, key, g_ptr_array_new());
        g_ptr_array_add(g_hash_table_lookup(grid->cells, key), value);
    }
}

static void add_unseen(GPtrArray *found, GHashTable *seen, const GPtrArray *values)
{
    for (guint i = 0; values != NULL && i < values->len; i++) {
        if (g_hash_table_add(seen, values->pdata[i]))
            g_ptr_array_add(found, values->pdata[i]);
    }
}

GPtrArray *box_grid_find(const BoxGrid *grid, Box box)
{
    GPtrArray *found = g_ptr_array_new();
    if (box_is_empty(box))
        return found;
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    Box cells = cells_under(grid, box);
    gboolean is_large = box_area(cells) > MOST_CELLS;
    add_unseen(found, seen, is_large ? grid->all : grid->large);
    for (int i = 0; !is_large && i < box_area(cells); i++)
        add_unseen(found, seen, g_hash_table_lookup(grid->cells, key_of(cells, i)));
    return found;
}
