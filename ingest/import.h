/* import.h: the whole of an import, from paths to committed records. */
#pragma once
#include "ingest/import-options.h"

/* An item that fails is only a result; FALSE means that the catalogue itself could not be written.
 * For a dry run, @catalog may be NULL. */
gboolean import_paths(Catalog *catalog, const char *const *paths, const ImportOptions *options,
                      GError **error);

const char *import_status_name(ImportStatus status);
