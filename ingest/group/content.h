/* content.h: giving a draft its pages, from whichever files are its own. */
#pragma once
#include "ingest/plan/planner.h"

/* @files, of SourceFile, may be images, OCR, plain text and PDF. Images make the pages if there
 * are any, and otherwise the PDFs do. Sets the draft's kind by what they turn out to be, and claims
 * what it uses. A PDF's own title fills a gap in the description. */
void content_add(const Planner *planner, const GPtrArray *files, Draft *draft);
