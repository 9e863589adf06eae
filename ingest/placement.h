/* placement.h: applying the operator's options to a draft: its final ids, parent and overrides. */
#pragma once
#include "ingest/import-options.h"

/* @parent is the record that options->parent names, or NULL if there is none yet. @is_alone says
 * that the import has no other item. */
void placement_apply(Draft *draft, const ImportOptions *options, const Record *parent,
                     gboolean is_alone);
