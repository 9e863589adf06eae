/* pairing.h: making pages of images and OCR files that nothing describes. */
#pragma once
#include "ingest/delivery/delivery.h"
#include "ingest/plan/draft.h"

/* Adds page plans to @draft in natural order, and claims the files that it uses. An OCR file goes
 * with the image of the same stem, or the one that it names, or else the one at the same position
 * in the order. @images and @texts are arrays of SourceFile. */
void pairing_add_page_plans(Delivery *delivery, const GPtrArray *images, const GPtrArray *texts,
                            Draft *draft);
