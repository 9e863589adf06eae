/* mirroring.h: keeping each repository's description, status and Dublin Core up to date. */
#pragma once

#include "catalog/catalog.h"

gboolean mirroring_is_due(Catalog *catalog, Catalog *mirror);
/* Updates those whose interval has passed or, with @is_forced, all. One that fails is logged,
 * noted in the register and counted in @failures. */
gboolean mirroring_run(Catalog *catalog, Catalog *mirror, gboolean is_forced, guint *failures,
                       GError **error);
