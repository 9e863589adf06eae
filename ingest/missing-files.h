/* missing-files.h: what a draft names and its delivery lacks. The stored work may have it; if not,
 * that is an error or a warning. */
#pragma once
#include "ingest/import-options.h"

/* Once @draft has its id. Pages that come without their images get the size of the stored ones, so
 * that their OCR is measured as it was. @catalog may be NULL. */
void missing_files_resolve(Catalog *catalog, Draft *draft, const ImportOptions *options);
