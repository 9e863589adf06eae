/* page-builder.h: turning the plan for a page into the page. Many threads do this at once. */
#pragma once
#include "base/process/worker.h"
#include "ingest/plan/draft.h"

typedef struct {
    Store *store;
    Workers *workers;
    gboolean is_dry_run;       /* The store is only read, and Tesseract is not run. */
    gboolean needs_all_text;   /* A broken OCR file is an error, not a warning. */
    const char *ocr_languages; /* For pages without text; or NULL. */
} PageBuilderTools;

/* For stored-file.h: NULL in a dry run. */
static inline Store *page_builder_store_to_write(const PageBuilderTools *tools)
{
    return tools->is_dry_run ? NULL : tools->store;
}

/* Stores the pyramid and the source OCR, and fills in the page plan's outcome and its areas'.
 * @position is the page's position in its item, from 1. */
gboolean page_builder_build(PagePlan *plan, int position, const PageBuilderTools *tools,
                            GError **error);
