/* batch.h: saving finished drafts several to a transaction, since each commit waits for the disk,
 * and reporting what became of them. */
#pragma once
#include "ingest/import-options.h"

typedef struct Batch Batch;

Batch *batch_new(Catalog *catalog, const ImportOptions *options);
/* Takes over @draft. */
void batch_add(Batch *batch, Draft *draft);
/* Whether it has grown large or old enough to be committed. */
gboolean batch_is_due(const Batch *batch);
/* Leaves it empty. After a failure, every draft in it has been reported as failed. */
gboolean batch_commit(Batch *batch, GError **error);
/* Removes stored files that are no longer used. */
gboolean batch_finish(Batch *batch, GError **error);
void batch_free(Batch *batch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Batch, batch_free)
