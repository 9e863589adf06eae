/* ocr-fit.h: fitting a page of OCR to its image. */
#pragma once
#include "annotations/formats/ocr-page.h"

/* The text in reading order, on an image of @width by @height. Line ids stay as the anchors say. */
PageText *ocr_fit_text(const OcrPage *page, int width, int height);
/* One of the page's boxes on such an image. */
Box ocr_fit_box(const OcrPage *page, Box box, int width, int height);
