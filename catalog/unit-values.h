/* unit-values.h: what a record is filtered, counted and sorted by. */
#pragma once
#include "catalog/record.h"

/* What a field is called in the index. */
char *unit_values_name(const char *field);

/* Whether a search that names no field looks in @field of @record. */
gboolean unit_values_is_searched(const Record *record, const Field *field);

/* Names and values by turns, each ending in a zero byte. */
GBytes *unit_values_pack(const Record *record);

/* Adds to @values, borrowing them, those in @packed that are called @name. */
void unit_values_find(const char *packed, gsize size, const char *name, GPtrArray *values);
