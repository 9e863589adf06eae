/* deposit-work.h: taking deposits from the queue through every stage. */
#pragma once

#include "ingest/deposit/archiving.h"

/* Until nothing is due. What becomes of a deposit is stored with it; FALSE means that the catalogue
 * itself could not be used. */
gboolean deposit_work_through(Catalog *catalog, const ArchivingOptions *options, GError **error);
