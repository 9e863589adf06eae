/* warnings.h: what the operator must be told of a merge. Private to the catalogue. */
#pragma once
#include "catalog/merge/merge.h"

/* Once all is saved: adds to the item's warnings, and counts its corrections among its changes. */
gboolean warnings_add(const Merge *merge, GError **error);
