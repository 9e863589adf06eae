/* table.h: a CSV, TSV or .xlsx file with a row for each record. */
#pragma once
#include "ingest/plan/entry.h"

/* Adds an entry for each row; or none, with a warning, if it is no table of records. A file that
 * cannot be read gives one entry, with the error. */
void table_read(const char *path, GPtrArray *entries);
