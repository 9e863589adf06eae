/* same-work.h: whether an id that is taken belongs to the work now being imported. Private to the
 * catalogue. Each check fails, naming --id, if saving would overwrite another work. */
#pragma once
#include "catalog/merge/merge.h"

/* Whether it comes from a file or a folder from which the stored work has come whole. */
gboolean same_work_is_same_place(const Item *item, const StoredWork *stored);

/* Once its pages are matched. */
gboolean same_work_check(Merge *merge, GError **error);
gboolean same_work_check_ancestor(Db *db, const Record *ancestor, GError **error);
gboolean same_work_check_part(Db *db, const Item *item, const Record *part, GError **error);
