/* db-sqlite.h: the driver for a catalogue in one SQLite file. */
#pragma once
#include "catalog/db/db.h"

Database *db_sqlite_open(const char *folder, gboolean create, GError **error);
