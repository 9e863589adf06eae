/* archiving.h: importing a checked package, with its masters, as one transaction. */
#pragma once

#include "catalog/deposits/deposits.h"
#include "ingest/deposit/package.h"

/* Each may be NULL. */
typedef struct {
    const char *ocr_languages;
    const char *naan; /* The institution's number for ARKs. */
} ArchivingOptions;

/* On success, @deposit has been marked as archived in that same transaction. */
gboolean archiving_run(Catalog *catalog, Deposit *deposit, const Package *package,
                       const ArchivingOptions *options, GError **error);
