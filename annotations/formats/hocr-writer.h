/* hocr-writer.h: a page's text as hOCR. */
#pragma once
#include "annotations/formats/ocr-writer.h"

char *hocr_write(const PageText *text, const OcrCanvas *canvas);
