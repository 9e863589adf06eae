/* saved.h: what a user keeps: a search with its results, a record as it was, or a picture. */
#pragma once
#include "base/jsonutil.h"
#include "catalog/users/accounts.h"

#define SAVED_SEARCH "search"
#define SAVED_RECORD "record"
#define SAVED_PICTURE "picture"

/* {"id", "type", "subject", "title", "note", "created"}, the newest first. */
json_t *saved_list(Catalog *catalog, const User *user, GError **error);

/* The same with its "snapshot". Another user's does not exist. */
json_t *saved_load(Catalog *catalog, const User *user, gint64 id, GError **error);

GBytes *saved_load_picture(Catalog *catalog, const User *user, gint64 id, GError **error);
/* Takes an item without "id" and "created", and its @picture or NULL. Returns its id, or 0. */
gint64 saved_add(Catalog *catalog, const User *user, const json_t *item, GBytes *picture,
                 GError **error);

gboolean saved_remove(Catalog *catalog, const User *user, gint64 id, GError **error);
