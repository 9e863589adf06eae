/* areas.h: from where a source says that an article is, to its regions and lines. */
#pragma once
#include "ingest/plan/draft.h"

/* Finds the areas of @sheet, whose page has its size, in the page's @text. */
void areas_resolve(const Sheet *sheet, const PageText *text, int position);

/* Gives each part of @draft its regions, in the source's order, once every sheet is resolved. */
void areas_gather(Draft *draft);
