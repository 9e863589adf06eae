/* grid-xlsx.h: reading an .xlsx workbook. */
#pragma once
#include "ingest/table/grid.h"

/* The longest worksheet. Cells formatted as dates come as ISO 8601. */
GPtrArray *grid_read_xlsx(const char *path, GError **error);
