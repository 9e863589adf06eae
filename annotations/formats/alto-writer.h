/* alto-writer.h: a page's text as ALTO 4. */
#pragma once
#include "annotations/formats/ocr-writer.h"

char *alto_write(const PageText *text, const OcrCanvas *canvas);
