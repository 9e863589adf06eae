/* copy.h: copying a whole installation, between any backends, while it is in use. */
#pragma once

#include "catalog/catalog.h"

typedef struct {
    guint64 files, files_there; /* Those that were copied; those that an earlier run had. */
    guint64 rows;
} Copying;

/* Gives @to the state that @from had at one moment. @to must be empty, or an earlier copy of @from
 * that nobody has changed since. A run that is cut off leaves @to's catalogue as it was, and the
 * next one does not copy those files again. */
gboolean copy_all(Catalog *from, Catalog *to, Copying *outcome, GError **error);
