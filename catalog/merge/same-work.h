/* same-work.h: whether an id that is taken belongs to the work now being imported. Private to the
 * catalogue. Each fails, naming --id, if saving would overwrite another work. */
#pragma once
#include "catalog/db/db.h"
#include "catalog/merge/item.h"

gboolean same_work_check(Db *db, const Item *item, GError **error);
gboolean same_work_check_ancestor(Db *db, const Item *item, const Record *ancestor, GError **error);
gboolean same_work_check_part(Db *db, const Item *item, const Record *part, GError **error);
