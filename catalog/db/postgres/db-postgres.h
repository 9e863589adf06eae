/* db-postgres.h: the driver for a catalogue in PostgreSQL. */
#pragma once
#include "catalog/db/db.h"

/* @replica may be NULL. */
Database *db_postgres_open(const char *url, const char *replica, GError **error);
