/* restore.h: undoing a removal, or what an import has withdrawn. */
#pragma once
#include "catalog/catalog.h"

typedef struct {
    gint64 records, pages;
} Restored;

/* A withdrawn record comes back as it was, with all that went with it and the records that it is
 * in. A live one gets back the pages and articles that imports have withdrawn from it, and the
 * members that went when it was once removed. It is one transaction, which fails if one of @ids has
 * nothing to get back. */
gboolean restore_records(Catalog *catalog, const char *const *ids, Restored *restored,
                         GError **error);
