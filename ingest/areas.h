/* areas.h: from where a source says that an article is, to its regions and lines. */
#pragma once
#include "ingest/plan/draft.h"

/* Finds the areas of @plan, whose page has its size, in the page's @text. */
void areas_resolve(const PagePlan *plan, const PageText *text, int position);

/* Gives each part of @draft its regions, in the source's order, once every page plan is resolved.
 */
void areas_gather(Draft *draft);
