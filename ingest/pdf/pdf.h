/* pdf.h: a PDF's pages as page plans and as images. */
#pragma once
#include "base/process/worker.h"
#include "ingest/pdf/pdf-resolution.h"
#include "ingest/plan/draft.h"

/* Adds a page plan for each page, the outline as sections, and the PDF as the presentation file.
 * @about, which may be NULL, gets the title and creator that the PDF gives. */
void pdf_add_page_plans(Workers *workers, SourceFile *pdf, Draft *draft, Fields *about);
/* 0 if it cannot be read. */
guint pdf_count_pages(Workers *workers, const SourceFile *pdf);

/* The label that the PDF gives page @frame. NULL if it has none, or cannot be read. */
char *pdf_read_label(Workers *workers, const char *path, int frame);

/* The size in pixels at which page @frame is to be drawn. No picture is decoded. */
gboolean pdf_measure(Workers *workers, const char *path, int frame, PdfSize *pixels,
                     GError **error);
gboolean pdf_convert(Workers *workers, const char *path, int frame, const char *destination,
                     GError **error);
