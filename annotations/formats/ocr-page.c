#include "annotations/formats/ocr-page.h"

#include "annotations/words.h"
#include "base/utf8.h"

#include <math.h>
#include <string.h>

#define LARGEST_COORDINATE 1e6 /* Twenty metres, in the finest unit that ALTO has. */

OcrPage *ocr_page_new(void)
{
    OcrPage *page = g_new0(OcrPage, 1);
    page->is_in_pixels = TRUE;
    page->text = page_text_new();
    page->anchors = g_array_new(FALSE, FALSE, sizeof(OcrAnchor));
    page->anchor_numbers = g_hash_table_new(g_str_hash, g_str_equal);
    page->reading_order = g_ptr_array_new_with_free_func(g_free);
    page->open_anchors = g_array_new(FALSE, FALSE, sizeof(guint));
    return page;
}

void ocr_page_free(OcrPage *page)
{
    g_free(page->image_name);
    g_free(page->label);
    g_hash_table_unref(page->anchor_numbers);
    page_text_free(page->text);
    g_array_unref(page->anchors);
    g_ptr_array_unref(page->reading_order);
    g_array_unref(page->open_anchors);
    g_free(page);
}

OcrPage *ocr_page_append(GPtrArray *pages)
{
    if (pages->len <= LIMIT_OCR_PAGES)
        g_ptr_array_add(pages, ocr_page_new());
    return pages->pdata[pages->len - 1];
}

void ocr_page_use_nominal_size(OcrPage *page)
{
    page->width = OCR_NOMINAL_SIDE;
    page->height = OCR_NOMINAL_SIDE;
    page->is_in_pixels = FALSE;
    page->has_no_shape = TRUE;
}

/* Plain decimals, which are nearly all, are read here: strtod() would take a tenth of an import. */
static double read_number(const char **text, const char *decimal_marks)
{
    const char *at = *text + (**text == '-' || **text == '+');
    double number = 0;
    for (; g_ascii_isdigit(*at); at++)
        number = number * 10 + (*at - '0');
    if (*at != '\0' && strchr(decimal_marks, *at) != NULL) {
        double place = 0.1;
        for (at++; g_ascii_isdigit(*at); at++) {
            number += (*at - '0') * place;
            place *= 0.1;
        }
    }
    if (*at == 'e' || *at == 'E')
        return g_ascii_strtod(*text, (char **)text);
    gboolean is_negative = **text == '-';
    *text = at;
    return is_negative ? -number : number;
}

double ocr_number(const char *text)
{
    if (text == NULL)
        return 0;
    while (*text == ' ')
        text++;
    double number = read_number(&text, ".,");
    return CLAMP(number, -LARGEST_COORDINATE, LARGEST_COORDINATE);
}

guint8 ocr_confidence(double percent)
{
    return percent >= 0 && percent <= 100 ? (guint8)lrint(percent) : CONFIDENCE_UNKNOWN;
}

static int to_subunits(double length)
{
    return (int)(CLAMP(length, -LARGEST_COORDINATE, LARGEST_COORDINATE) * OCR_SUBUNITS);
}

Box ocr_box(double left, double top, double width, double height)
{
    /* Right-to-left OCR sometimes measures from the right, with a negative width. */
    Box box = {to_subunits(MIN(left, left + width)), to_subunits(MIN(top, top + height)),
               to_subunits(fabs(width)), to_subunits(fabs(height))};
    if (box.width > 0 || box.height > 0) {
        box.width = MAX(box.width, 1);
        box.height = MAX(box.height, 1);
    }
    return box;
}

Box ocr_box_around(const char *points)
{
    double least[2] = {LARGEST_COORDINATE, LARGEST_COORDINATE};
    double most[2] = {-LARGEST_COORDINATE, -LARGEST_COORDINATE};
    guint count = 0;
    for (const char *at = points; at != NULL && *at != '\0';) {
        if (!g_ascii_isdigit(*at) && !(*at == '-' && g_ascii_isdigit(at[1]))) {
            at++;
            continue;
        }
        double number = read_number(&at, ".");
        number = CLAMP(number, -LARGEST_COORDINATE, LARGEST_COORDINATE);
        guint axis = count++ % 2;
        least[axis] = MIN(least[axis], number);
        most[axis] = MAX(most[axis], number);
    }
    if (count < 4)
        return (Box){0};
    return ocr_box(least[0], least[1], most[0] - least[0], most[1] - least[1]);
}

static void add_anchor(OcrPage *page, const char *id, OcrAnchor anchor)
{
    g_array_append_val(page->anchors, anchor);
    if (id != NULL)
        g_hash_table_insert(page->anchor_numbers, g_string_chunk_insert(page->text->strings, id),
                            GUINT_TO_POINTER(page->anchors->len));
}

void ocr_page_open_anchor(OcrPage *page, const char *id, Box box)
{
    g_array_append_val(page->open_anchors, page->anchors->len);
    add_anchor(page, id, (OcrAnchor){.box = box, .first_line = page->text->lines->len});
}

static OcrAnchor *innermost_anchor(OcrPage *page)
{
    if (page->open_anchors->len == 0)
        return NULL;
    guint index = g_array_index(page->open_anchors, guint, page->open_anchors->len - 1);
    return &g_array_index(page->anchors, OcrAnchor, index);
}

void ocr_page_place_anchor(OcrPage *page, Box box)
{
    OcrAnchor *anchor = innermost_anchor(page);
    if (anchor != NULL && box_is_empty(anchor->box))
        anchor->box = box;
}

void ocr_page_close_anchor(OcrPage *page)
{
    OcrAnchor *anchor = innermost_anchor(page);
    if (anchor == NULL)
        return;
    anchor->line_count = page->text->lines->len - anchor->first_line;
    page->extent = box_union(page->extent, anchor->box);
    g_array_set_size(page->open_anchors, page->open_anchors->len - 1);
}

const OcrAnchor *ocr_page_find_anchor(const OcrPage *page, const char *id)
{
    guint number = GPOINTER_TO_UINT(g_hash_table_lookup(page->anchor_numbers, id));
    return number > 0 ? &g_array_index(page->anchors, OcrAnchor, number - 1) : NULL;
}

void ocr_page_start_block(OcrPage *page, Box box)
{
    ocr_page_end_line(page);
    page->block_box = box;
    page->is_block_started = FALSE;
}

void ocr_page_start_line(OcrPage *page, Box box)
{
    ocr_page_end_line(page);
    page->line.box = box;
}

void ocr_page_set_direction(OcrPage *page, Direction direction)
{
    page->line.direction = direction;
    page->is_direction_known = TRUE;
}

static void add_word(OcrPage *page, const Word *word)
{
    PageText *text = page->text;
    if (!page->is_block_started)
        page_text_add_block(text, page->block_box);
    if (!page->is_line_started)
        page_text_add_line(text, text->lines->len + 1, page->line.box, DIRECTION_LTR);
    page->is_block_started = TRUE;
    page->is_line_started = TRUE;
    page_text_add_word(text, word);
}

static gboolean is_plain_word(const char *text)
{
    const char *at = text;
    while (*at > ' ' && *at < 0x7f)
        at++;
    return *at == '\0' && at > text;
}

/* What is said of the beginning or end of @all holds only for its first or last word. */
static void add_each_word(OcrPage *page, const Word *all)
{
    g_auto(GStrv) parts = g_strsplit(all->text, " ", -1);
    glong length = g_utf8_strlen(all->text, -1);
    glong from = 0;
    for (guint i = 0; parts[i] != NULL; i++) {
        glong to = from + g_utf8_strlen(parts[i], -1);
        Word word = *all;
        word.text = parts[i];
        word.box = words_slice_box(all->box, page->line.direction, from, to, length);
        if (i > 0)
            word.flags &= ~WORD_SECOND_HALF;
        if (parts[i + 1] != NULL)
            word.flags &= WORD_SECOND_HALF;
        if (word.flags == 0)
            word.whole = NULL;
        add_word(page, &word);
        from = to + 1;
    }
}

void ocr_page_add_words(OcrPage *page, const Word *word)
{
    if (!page->is_direction_known) {
        Box box = box_is_empty(page->line.box) ? word->box : page->line.box;
        page->is_direction_known = words_find_direction(word->text, box, &page->line.direction);
    }
    if (word->whole == NULL && is_plain_word(word->text)) {
        add_word(page, word);
        return;
    }
    g_autofree char *text = utf8_clean_line(word->text);
    g_autofree char *whole = word->whole != NULL ? utf8_clean_line(word->whole) : NULL;
    Word clean = *word;
    clean.text = text;
    clean.whole = utf8_is_empty(whole) ? NULL : whole;
    add_each_word(page, &clean);
}

Word *ocr_page_last_word(OcrPage *page)
{
    return page->is_line_started ? page_text_word(page->text, page->text->words->len - 1) : NULL;
}

void ocr_page_hyphenate(OcrPage *page)
{
    Word *word = ocr_page_last_word(page);
    if (word == NULL)
        return;
    word->flags |= WORD_FIRST_HALF;
    if (words_length_without_hyphen(word->text) == strlen(word->text))
        word->flags |= WORD_HYPHEN;
}

void ocr_page_name_word(OcrPage *page, const char *id, Box box)
{
    if (id == NULL)
        return;
    guint count = page->is_line_started ? 1 : 0;
    add_anchor(page, id, (OcrAnchor){box, page->text->lines->len - count, count});
}

static void estimate_missing_boxes(const Line *line, Word *words)
{
    glong length = -1;
    for (guint i = 0; i < line->word_count; i++)
        length += g_utf8_strlen(words[i].text, -1) + 1;

    glong from = 0;
    for (guint i = 0; i < line->word_count; i++) {
        glong to = from + g_utf8_strlen(words[i].text, -1);
        if (box_is_empty(words[i].box))
            words[i].box = words_slice_box(line->box, line->direction, from, to, length);
        from = to + 1;
    }
}

static void complete_line(OcrPage *page, Line *line)
{
    Word *words = page_text_word(page->text, line->first_word);
    Box around_words = {0};
    gboolean lacks_boxes = FALSE;
    for (guint i = 0; i < line->word_count; i++) {
        around_words = box_union(around_words, words[i].box);
        lacks_boxes |= box_is_empty(words[i].box);
    }
    line->direction = page->line.direction;
    if (box_is_empty(line->box))
        line->box = around_words;
    if (lacks_boxes)
        estimate_missing_boxes(line, words);

    if (box_is_empty(page->block_box)) {
        Block *block = page_text_block(page->text, line->block);
        block->box = box_union(block->box, line->box);
    }
    page->extent = box_union(page->extent, line->box);
}

void ocr_page_end_line(OcrPage *page)
{
    if (page->is_line_started)
        complete_line(page, page_text_line(page->text, page->text->lines->len - 1));
    page->line = (Line){0};
    page->is_line_started = FALSE;
    page->is_direction_known = FALSE;
}

void ocr_page_add_lines(OcrPage *page, const char *text)
{
    g_autofree char *copy = g_strdup(text);
    for (char *rest = copy; rest != NULL;) {
        Word line = {.text = strsep(&rest, "\n"), .confidence = CONFIDENCE_UNKNOWN};
        ocr_page_add_words(page, &line);
        ocr_page_end_line(page);
    }
}

void ocr_page_spread_lines(OcrPage *page, guint first, Box box)
{
    ocr_page_end_line(page);
    if (box_is_empty(box))
        return;
    guint count = page->text->lines->len - first;
    for (guint i = 0; i < count; i++) {
        if (!box_is_empty(page_text_line(page->text, first + i)->box))
            return;
    }

    for (guint i = 0; i < count; i++) {
        Line *line = page_text_line(page->text, first + i);
        Word *words = page_text_word(page->text, line->first_word);
        Block *block = page_text_block(page->text, line->block);
        line->box = words_slice_box(box, DIRECTION_DOWN, i, i + 1, count);
        words_find_direction(words->text, line->box, &line->direction);
        estimate_missing_boxes(line, words);
        block->box = box_union(block->box, line->box);
    }
    page->extent = box_union(page->extent, box);
}
