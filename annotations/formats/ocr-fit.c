#include "annotations/formats/ocr-fit.h"

#include <math.h>
#include <string.h>

#define SOFT_HYPHEN "\u00ad"

/* Pixels to a subunit. "Pixels" need not be those of the image at hand, so the page's size decides
 * wherever it is given. Without it, other units can be fitted only by what the layout covers. */
static double find_scale(const OcrPage *page, double page_length, int covered, int image_length)
{
    if (page->width >= 1 && page->height >= 1)
        return image_length / page_length / OCR_SUBUNITS;
    if (page->is_in_pixels || covered <= 0)
        return 1.0 / OCR_SUBUNITS;
    return (double)image_length / covered;
}

static void fit_axis(int *start, int *length, double scale, int limit)
{
    double from = rint(*start * scale);
    double to = from + MAX(rint(*length * scale), 1);
    *start = (int)CLAMP(from, 0, limit - 1);
    *length = (int)CLAMP(to - *start, 1, limit - *start);
}

Box ocr_fit_box(const OcrPage *page, Box box, int width, int height)
{
    if (box_is_empty(box))
        return (Box){0};
    Box all = page->extent;
    fit_axis(&box.x, &box.width, find_scale(page, page->width, all.x + all.width, width), width);
    fit_axis(&box.y, &box.height, find_scale(page, page->height, all.y + all.height, height),
             height);
    return box;
}

/* Block indexes: those that the reading order names, then the rest as they come in the file. */
static GArray *order_blocks(const OcrPage *page)
{
    const PageText *text = page->text;
    GArray *order = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autofree gboolean *placed = g_new0(gboolean, text->blocks->len + 1);

    for (guint i = 0; i < page->reading_order->len; i++) {
        const OcrAnchor *anchor = ocr_page_find_anchor(page, page->reading_order->pdata[i]);
        for (guint j = 0; anchor != NULL && j < anchor->line_count; j++) {
            guint block = page_text_line(text, anchor->first_line + j)->block;
            if (!placed[block])
                g_array_append_val(order, block);
            placed[block] = TRUE;
        }
    }
    for (guint block = 0; block < text->blocks->len; block++) {
        if (!placed[block])
            g_array_append_val(order, block);
    }
    return order;
}

/* A first half joins the next line unless the OCR's whole word shows that it goes on elsewhere. */
static void join_halves(Word *first, Word *second)
{
    if (g_str_has_suffix(first->text, SOFT_HYPHEN))
        first->flags |= WORD_FIRST_HALF;
    if (!(first->flags & WORD_FIRST_HALF))
        return;

    gboolean belongs = TRUE;
    if (second->whole != NULL && first->whole != NULL)
        belongs = strcmp(first->whole, second->whole) == 0;
    else if (first->whole != NULL && !(second->flags & WORD_SECOND_HALF))
        belongs = g_str_has_suffix(first->whole, second->text);
    if (belongs) {
        first->flags |= WORD_JOINS_NEXT;
        second->flags |= WORD_SECOND_HALF;
        second->whole = NULL;
    }
}

PageText *ocr_fit_text(const OcrPage *page, int width, int height)
{
    PageText *text = page_text_new();
    g_autoptr(GArray) order = order_blocks(page);
    for (guint i = 0; i < order->len; i++) {
        const Block *block = page_text_block(page->text, g_array_index(order, guint, i));
        page_text_add_block(text, ocr_fit_box(page, block->box, width, height));
        for (guint j = 0; j < block->line_count; j++)
            page_text_copy_line(text, page->text,
                                page_text_line(page->text, block->first_line + j));
    }

    for (guint i = 0; i < text->words->len; i++) {
        Word *word = page_text_word(text, i);
        word->box = ocr_fit_box(page, word->box, width, height);
    }
    for (guint i = 0; i < text->lines->len; i++) {
        Line *line = page_text_line(text, i);
        line->box = ocr_fit_box(page, line->box, width, height);
        if (i > 0)
            join_halves(page_text_word(text, line->first_word - 1),
                        page_text_word(text, line->first_word));
    }
    return text;
}

/* All four exchange the axes, and then mirror none, one or both of them. */
enum {
    TRANSPOSE = 5,
    TURN_CLOCKWISE,
    TRANSVERSE,
    TURN_ANTICLOCKWISE
};

/* @page has its new width and height already. */
static void turn_box(const OcrPage *page, int orientation, Box *box)
{
    if (box_is_empty(*box))
        return;
    *box = (Box){box->y, box->x, box->height, box->width};
    if (orientation == TURN_CLOCKWISE || orientation == TRANSVERSE)
        box->x = (int)rint(page->width * OCR_SUBUNITS) - box->x - box->width;
    if (orientation == TURN_ANTICLOCKWISE || orientation == TRANSVERSE)
        box->y = (int)rint(page->height * OCR_SUBUNITS) - box->y - box->height;
}

void ocr_fit_turn(OcrPage *page, int orientation)
{
    if (orientation < TRANSPOSE || orientation > TURN_ANTICLOCKWISE ||
        MAX(page->width, page->height) > LIMIT_SOURCE_SIDE)
        return;
    double width = page->width;
    page->width = page->height;
    page->height = width;

    PageText *text = page->text;
    turn_box(page, orientation, &page->extent);
    for (guint i = 0; i < page->anchors->len; i++)
        turn_box(page, orientation, &g_array_index(page->anchors, OcrAnchor, i).box);
    for (guint i = 0; i < text->blocks->len; i++)
        turn_box(page, orientation, &page_text_block(text, i)->box);
    for (guint i = 0; i < text->lines->len; i++)
        turn_box(page, orientation, &page_text_line(text, i)->box);
    for (guint i = 0; i < text->words->len; i++)
        turn_box(page, orientation, &page_text_word(text, i)->box);
}
