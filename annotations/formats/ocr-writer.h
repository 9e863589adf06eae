/* ocr-writer.h: a page's text as ALTO 4 or hOCR, in the image's pixels. Importing either gives the
 * same lines again. */
#pragma once
#include "annotations/page-text.h"

typedef struct {
    int width, height;
    int number;
    const char *image_name;
} OcrCanvas;

char *ocr_write_alto(const PageText *text, const OcrCanvas *canvas);
char *ocr_write_hocr(const PageText *text, const OcrCanvas *canvas);
