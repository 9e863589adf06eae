/* saved.h: what a user keeps: a search with its results, or a record as it was. */
#pragma once
#include "catalog/accounts.h"

#define SAVED_SEARCH "search"
#define SAVED_RECORD "record"

/* {"id", "type", "subject", "title", "note", "created"}, the newest first. */
json_t *saved_list(Catalog *catalog, const User *user, GError **error);

/* The same with its "snapshot". Another user's does not exist. */
json_t *saved_load(Catalog *catalog, const User *user, gint64 id, GError **error);

/* Takes an item without "id" and "created", and returns its id; 0 on failure. */
gint64 saved_add(Catalog *catalog, const User *user, const json_t *item, GError **error);

gboolean saved_remove(Catalog *catalog, const User *user, gint64 id, GError **error);
