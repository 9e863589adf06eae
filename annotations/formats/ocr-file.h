/* ocr-file.h: OCR in any format that recto reads. */
#pragma once
#include "annotations/formats/ocr-page.h"

/* From the least to the most telling; of two files for one page, the later format is used. */
typedef enum {
    OCR_FORMAT_TEXT,
    OCR_FORMAT_ANNOTATIONS,
    OCR_FORMAT_TEI,
    OCR_FORMAT_DJVU,
    OCR_FORMAT_TESSERACT,
    OCR_FORMAT_TEXTRACT,
    OCR_FORMAT_AZURE,
    OCR_FORMAT_VISION,
    OCR_FORMAT_HOCR,
    OCR_FORMAT_ABBYY,
    OCR_FORMAT_ALTO,
    OCR_FORMAT_PAGE,
} OcrFormat;

/* The file's pages, at least one, as OcrPage. */
GPtrArray *ocr_file_read(GBytes *bytes, OcrFormat format, const char *name, GError **error);

/* A quick look that may say yes wrongly, so that files of one page need not be parsed twice.
 * @bytes must come from file_read(). */
gboolean ocr_file_may_have_several_pages(GBytes *bytes, OcrFormat format);

const char *ocr_file_media_type(OcrFormat format);
/* The reverse. */
gboolean ocr_file_format_of(const char *media_type, OcrFormat *format);
