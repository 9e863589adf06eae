/* guesses.h: warnings about a title or a date that was taken from a path. */
#pragma once
#include "catalog/catalog.h"
#include "ingest/plan/draft.h"

/* Once @draft has its id. A guess is told only for a record that is new: one that is stored has
 * been seen, or mended. @new_titles is a set of ids, kept for the import, that this adds to.
 * @catalog may be NULL. */
void guesses_warn(Catalog *catalog, Draft *draft, GHashTable *new_titles);
