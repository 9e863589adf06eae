/* ocr-fit.h: fitting a page of OCR to its image. */
#pragma once
#include "annotations/formats/ocr-page.h"

/* The text in reading order, on an image of @width by @height. Line ids stay as the anchors say. */
PageText *ocr_fit_text(const OcrPage *page, int width, int height);
/* One of the page's boxes on such an image. */
Box ocr_fit_box(const OcrPage *page, Box box, int width, int height);

/* Turns a page that was read from a scan's pixels as they are stored, as that scan's EXIF
 * @orientation turns them. Only 5 to 8, which exchange width and height, have an effect. */
void ocr_fit_turn(OcrPage *page, int orientation);
