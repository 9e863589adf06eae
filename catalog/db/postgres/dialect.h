/* dialect.h: the catalogue's SQL, as PostgreSQL spells it. */
#pragma once

#include <glib.h>

/* may_see() compares with the parameter that has the number @clearance. */
char *dialect_statement(const char *sql, int clearance);
/* A migration from schema/, with what only PostgreSQL needs before and after it. */
char *dialect_migration(const char *script, int version);
