/* grid-xlsx.h: reading an .xlsx workbook. */
#pragma once
#include "ingest/table/grid.h"

/* The longest worksheet, with each cell as it is shown there. Dates come as ISO 8601. NULL if any
 * part of the file is damaged. */
GPtrArray *grid_read_xlsx(const char *path, GError **error);
