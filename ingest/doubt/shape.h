/* shape.h: OCR that was not made from the scan that it is paired with. */
#pragma once
#include "ingest/plan/draft.h"

/* Whether the page that @ocr describes has other proportions than a scan of that size. */
gboolean shape_differs(const OcrPage *ocr, int width, int height);
/* Whether it differs so, but would not if it were turned by a quarter. */
gboolean shape_is_turned(const OcrPage *ocr, int width, int height);
/* One warning for all the pages of @draft that were found so. */
void shape_warn(Draft *draft);
