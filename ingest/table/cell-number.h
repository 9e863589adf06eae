/* cell-number.h: a number as a spreadsheet shows it, with a decimal point and commas between the
 * thousands. Numbers must be finite. */
#pragma once
#include "ingest/table/format-code.h"

/* In the General format, in a column that is wide enough. */
char *cell_number_general(double number);
/* @has_sign is from format_code_for_number(). */
char *cell_number_show(const CodeSection *section, double number, gboolean has_sign);
