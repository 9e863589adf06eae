/* additions.h: values that the operator adds to a field, rather than puts in its place.
 *
 * They are among a record's overrides, under a hidden name of their own. So they follow whatever
 * values the field has otherwise, also after an import has changed those. */
#pragma once
#include "catalog/records/fields.h"

/* Adds @field to @overrides as an addition. */
void additions_add(Fields *overrides, const Field *field);
void additions_remove(Fields *overrides, const char *name);
gboolean additions_contain(const Fields *overrides, const char *name, const char *value);

/* The name of the field that @override is added to; NULL if it is no addition. Borrowed. */
const char *additions_target(const Field *override);
/* Appends to @fields the additions among @overrides. */
void additions_apply(Fields *fields, const Fields *overrides);
