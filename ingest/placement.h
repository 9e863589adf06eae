/* placement.h: applying the operator's options to a draft: its final ids, parent and overrides. */
#pragma once
#include "ingest/import-options.h"

typedef struct {
    Catalog *catalog; /* NULL in a dry run before there is any. */
    const ImportOptions *options;
    Record *parent; /* What options->parent names, or NULL if there is none yet. */
} Placement;

/* @is_alone says that the import has no other item. */
void placement_apply(const Placement *placement, Draft *draft, gboolean is_alone);

/* Whether an issue is stored under @id, withdrawn or not. */
gboolean placement_has_issue(const Placement *placement, const char *id);
