/* pdf.h: a PDF's pages as page plans and as images. */
#pragma once
#include "base/process/worker.h"
#include "ingest/plan/draft.h"

/* Adds a page plan for each page, the outline as sections, and the PDF as the presentation file.
 * @about, which may be NULL, gets the title and creator that the PDF gives. */
void pdf_add_page_plans(Workers *workers, SourceFile *pdf, Draft *draft, Fields *about);
/* 0 if it cannot be read. */
guint pdf_count_pages(Workers *workers, const SourceFile *pdf);

gboolean pdf_convert(Workers *workers, const char *path, int frame, const char *destination,
                     GError **error);
