/* grid.h: the cells of a CSV, TSV or .xlsx file, as text. */
#pragma once
#include <glib.h>

typedef struct {
    guint number;     /* Of its line, or its row in the spreadsheet, from 1. */
    GPtrArray *cells; /* Clean text. The last is never empty. */
} GridRow;

/* Of GridRow, without the empty ones. */
GPtrArray *grid_new(void);
/* For the readers: takes over @cells, whose NULLs are empty cells. */
void grid_add_row(GPtrArray *grid, guint number, GPtrArray *cells);
/* "" past the end of the row. */
const char *grid_cell(const GridRow *row, guint column);
