/* row.h: the cells of one row as a record's fields, going by the table's columns. */
#pragma once
#include "ingest/plan/entry.h"
#include "ingest/table/column.h"
#include "ingest/table/grid.h"

/* It borrows both. */
typedef struct {
    const GridRow *header;
    TableColumn *columns; /* One for each cell of the header. */
} Table;

/* The cell of the most preferred column of @role that is not empty, or NULL. Unless @field is NULL,
 * only its columns count. */
const char *row_find_cell(const Table *table, const GridRow *row, ColumnRole role,
                          const char *field);
/* The same cell, as grid_stored_cell() gives it. */
const char *row_find_stored_cell(const Table *table, const GridRow *row, ColumnRole role);
/* The values between the semicolons or bars of @cell, which may be NULL. */
GStrv row_split_list(const char *cell);
void row_describe(const Table *table, const GridRow *row, Entry *entry);
void row_append_csv(GString *text, const GridRow *row);
