/* schema.h: bringing a catalogue up to this program's format. Private to the catalogue. */
#pragma once
#include "catalog/db/db.h"

/* Runs the migrations in sqlite/ or postgres/ that @db has not had yet. Refuses a newer format than
 * it knows. */
gboolean schema_migrate(Db *db, const char *name, gboolean create, GError **error);
