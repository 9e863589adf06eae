/* cell-date.h: a spreadsheet's dates and times, which it stores as a count of days. */
#pragma once
#include "ingest/table/format-code.h"

/* As @section shows it, except that a date with its year is in the order of ISO 8601, and as
 * precise as it is shown: "1882", "1882-02" or "1882-02-08 9:30". NULL if @days is no date. */
char *cell_date_show(const CodeSection *section, double days, gboolean counts_from_1904);
/* The whole day, as YYYY-MM-DD; or NULL. */
char *cell_date_day(double days, gboolean counts_from_1904);
/* The count for a cell of type "d", which holds a date, a time or both in ISO 8601. */
gboolean cell_date_parse(const char *text, gboolean counts_from_1904, double *days);
