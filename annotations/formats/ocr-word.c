#include "annotations/formats/ocr-word.h"

OcrWord *ocr_word_new(void)
{
    OcrWord *word = g_new0(OcrWord, 1);
    word->text = g_string_new(NULL);
    return word;
}

void ocr_word_free(OcrWord *word)
{
    g_string_free(word->text, TRUE);
    g_free(word);
}

void ocr_word_end(OcrWord *word, OcrPage *page)
{
    if (word->text->len == 0)
        return;
    Word whole = {.text = word->text->str,
                  .language = word->language,
                  .box = word->box,
                  .confidence = CONFIDENCE_UNKNOWN};
    if (word->confidence_count > 0)
        whole.confidence = (guint8)(word->confidence_sum / word->confidence_count);
    ocr_page_add_words(page, &whole);
    *word = (OcrWord){.text = g_string_truncate(word->text, 0)};
}

static void append(OcrWord *word, const Word *piece, gsize size)
{
    if (word->language == NULL)
        word->language = piece->language;
    if (piece->confidence != CONFIDENCE_UNKNOWN) {
        word->confidence_sum += piece->confidence;
        word->confidence_count++;
    }
    word->box = box_union(word->box, piece->box);
    g_string_append_len(word->text, piece->text, (gssize)size);
}

void ocr_word_add(OcrWord *word, OcrPage *page, const Word *piece)
{
    /* Chinese and Japanese have no spaces, and one box for a whole line would mark no hit well. */
    const char *end = word->text->str + word->text->len;
    if (word->text->len > 0 && !words_need_space(g_utf8_prev_char(end), piece->text))
        ocr_word_end(word, page);

    Direction direction = DIRECTION_LTR;
    words_find_direction(piece->text, piece->box, &direction);
    glong length = g_utf8_strlen(piece->text, -1);
    glong position = 0;
    for (const char *at = piece->text; *at != '\0';) {
        Word part = *piece;
        part.text = at;
        glong from = position;
        for (; *at != '\0' && !g_unichar_isspace(g_utf8_get_char(at)); at = g_utf8_next_char(at))
            position++;
        if (position > from) {
            part.box = words_slice_box(piece->box, direction, from, position, length);
            append(word, &part, at - part.text);
        }
        if (*at != '\0') {
            ocr_word_end(word, page);
            at = g_utf8_next_char(at);
            position++;
        }
    }
}
