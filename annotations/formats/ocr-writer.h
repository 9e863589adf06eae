/* ocr-writer.h: what the writers of OCR share. They give a page's text in the image's pixels, and
 * importing the result gives the same lines again. */
#pragma once
#include "annotations/page-text.h"

typedef struct {
    int width, height;
    int number;
    const char *image_name;
} OcrCanvas;
