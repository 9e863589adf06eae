/* grid.h: the cells of a CSV, TSV or .xlsx file, as text. */
#pragma once
#include <glib.h>

/* U+0098, with which catalogues mark an article. Only the stored form of a cell keeps it. */
#define GRID_NON_SORT_BEGIN "\xc2\x98"

typedef struct {
    guint number;     /* Of its line, or its row in the spreadsheet, from 1. */
    GPtrArray *cells; /* Clean text. The last is never empty. */
    /* For each cell, what the file holds if that is not what it shows. NULL if none differs. */
    GPtrArray *stored;
} GridRow;

/* For a reader that has its cells one by one. */
GridRow *grid_row_new(guint number);
/* @column counts from 0. @shown and @stored may be NULL. */
void grid_row_set(GridRow *row, guint column, const char *shown, const char *stored);
void grid_row_free(GridRow *row);

/* Of GridRow, without the empty ones. */
GPtrArray *grid_new(void);
/* For the readers: takes over @cells, whose NULLs are empty cells. */
void grid_add_row(GPtrArray *grid, guint number, GPtrArray *cells);
void grid_take_row(GPtrArray *grid, GridRow *row);
/* "" past the end of the row. */
const char *grid_cell(const GridRow *row, guint column);
/* The same without its format: 42 for a number that is shown as 00042. */
const char *grid_stored_cell(const GridRow *row, guint column);
