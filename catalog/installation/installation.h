/* installation.h: putting a catalogue together from its database, its storage backend and its
 * subscribers. It is the one place that knows them all. */
#pragma once
#include "catalog/catalog.h"
#include "catalog/db/location.h"

/* Unless @create is set, a location without a catalogue is an error. */
Catalog *installation_open(const Location *location, gboolean create, GError **error);
