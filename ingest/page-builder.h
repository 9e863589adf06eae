/* page-builder.h: turning the plan for a page into the page. Many threads do this at once. */
#pragma once
#include "base/process/worker.h"
#include "ingest/plan/draft.h"

typedef struct {
    Store *store;
    Workers *workers;
    const char *ocr_languages; /* For pages without text; or NULL. */
} PageBuilderTools;

/* Stores the pyramid and the source OCR, and fills in the page plan's outcome and its areas'.
 * @position is the page's position in its item, from 1. */
gboolean page_builder_build(PagePlan *plan, int position, const PageBuilderTools *tools,
                            GError **error);
