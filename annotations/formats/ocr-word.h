/* ocr-word.h: words put together from pieces, for formats that give characters or runs of text. */
#pragma once
#include "annotations/formats/ocr-page.h"

/* The word so far. */
typedef struct {
    GString *text;
    const char *language;
    Box box;
    guint64 confidence_sum, confidence_count;
} OcrWord;

OcrWord *ocr_word_new(void);
void ocr_word_free(OcrWord *word);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OcrWord, ocr_word_free)

/* Goes on with @piece, whose text is raw UTF-8. Each space in it ends a word, which is added to
 * @page with the box around its pieces and the mean of their confidences. */
void ocr_word_add(OcrWord *word, OcrPage *page, const Word *piece);
/* Adds the word so far to @page, if there is one. */
void ocr_word_end(OcrWord *word, OcrPage *page);
