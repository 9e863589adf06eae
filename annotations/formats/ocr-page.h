/* ocr-page.h: a page as an OCR file describes it, in the file's own units and order.
 *
 * The readers of each format build one; ocr_fit_text() then fits it to the image. */
#pragma once
#include "annotations/page-text.h"
#include "base/limits.h"

/* Boxes here are in this many parts of the file's unit, so that rounding comes last. */
#define OCR_SUBUNITS 256
/* The width and height of a page whose file gives only ratios. */
#define OCR_NOMINAL_SIDE 2000

/* An element that METS or a reading order can name: a region, block, line or word. */
typedef struct {
    Box box;
    guint first_line, line_count; /* In the file's order; a line's id is its index plus one. */
} OcrAnchor;

typedef struct {
    double width, height; /* 0 if the file does not say. */
    gboolean is_in_pixels;
    gboolean has_no_shape; /* Width and height are a grid, and say nothing about the scan. */
    Box extent;            /* Around every element that has a box. */
    char *image_name;      /* The scan that the file says it was made from, or NULL. */
    char *label;           /* Its number as printed, such as "iv" or "12r", or NULL. */
    PageText *text;
    GArray *anchors;
    GHashTable *anchor_numbers;
    GPtrArray *reading_order; /* Ids of anchors; empty if the file's order is the reading order. */

    /* Where the builder is. */
    GArray *open_anchors;
    Box block_box;
    gboolean is_block_started;
    Line line;
    gboolean is_line_started;
    gboolean is_direction_known;
} OcrPage;

OcrPage *ocr_page_new(void);
void ocr_page_free(OcrPage *page);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OcrPage, ocr_page_free)

/* Adds a page to @pages, which owns it. One past LIMIT_OCR_PAGES it gives the last page again, so
 * that memory stays bounded until ocr_file_read() refuses the file. */
OcrPage *ocr_page_append(GPtrArray *pages);
/* For a file that measures in fractions of the page. */
void ocr_page_use_nominal_size(OcrPage *page);

Box ocr_box(double left, double top, double width, double height);
/* Around a list of points such as "1,2 3,4" or "1 2 3 4". */
Box ocr_box_around(const char *points);
/* A number written with a decimal point or comma, in any locale. 0 for NULL or no number. */
double ocr_number(const char *text);
/* A word's confidence. Engines write a number outside 0 to 100 when they have none. */
guint8 ocr_confidence(double percent);

/* Every element opens and closes an anchor; @id may be NULL. */
void ocr_page_open_anchor(OcrPage *page, const char *id, Box box);
/* For formats that give an element's box inside it. */
void ocr_page_place_anchor(OcrPage *page, Box box);
void ocr_page_close_anchor(OcrPage *page);
const OcrAnchor *ocr_page_find_anchor(const OcrPage *page, const char *id);

/* Blocks and lines that get no words leave no trace. An empty box is taken from the content. */
void ocr_page_start_block(OcrPage *page, Box box);
void ocr_page_start_line(OcrPage *page, Box box);
/* Otherwise the direction follows from the script. */
void ocr_page_set_direction(OcrPage *page, Direction direction);
/* Adds @word, whose text is raw: it may be empty, or several words that then share its box. An
 * empty box is a share of the line's. */
void ocr_page_add_words(OcrPage *page, const Word *word);
/* The line's last word so far, or NULL. */
Word *ocr_page_last_word(OcrPage *page);
/* Marks that word as broken by a hyphen, which its text may have or lack. */
void ocr_page_hyphenate(OcrPage *page);
/* Names the line of the last word @id. */
void ocr_page_name_word(OcrPage *page, const char *id, Box box);
void ocr_page_end_line(OcrPage *page);

/* Adds @text, which has no boxes, as a line for each of its own. */
void ocr_page_add_lines(OcrPage *page, const char *text);
/* Ends the line. If no line from index @first on has a box, each gets an equal band of @box. */
void ocr_page_spread_lines(OcrPage *page, guint first, Box box);
