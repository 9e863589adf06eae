/* grid-csv.h: reading a CSV or TSV file, whatever its delimiter and encoding. */
#pragma once
#include "ingest/table/grid.h"

GPtrArray *grid_read_csv(const char *path, GError **error);
