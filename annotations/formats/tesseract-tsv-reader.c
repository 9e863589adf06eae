#include "annotations/formats/tesseract-tsv-reader.h"

#include "annotations/formats/ocr-page.h"
#include "base/encoding.h"
#include "base/error.h"

#include <string.h>

typedef enum {
    COLUMN_LEVEL,
    COLUMN_PAGE,
    COLUMN_BLOCK,
    COLUMN_PARAGRAPH,
    COLUMN_LINE,
    COLUMN_WORD,
    COLUMN_LEFT,
    COLUMN_TOP,
    COLUMN_WIDTH,
    COLUMN_HEIGHT,
    COLUMN_CONFIDENCE,
    COLUMN_TEXT
} Column;

static const char *const column_names[COLUMN_TEXT] = {
    "level", "page_num", "block_num", "par_num", "line_num", "word_num",
    "left",  "top",      "width",     "height",  "conf",
};

enum {
    LEVEL_PAGE = 1,
    LEVEL_BLOCK,
    LEVEL_PARAGRAPH,
    LEVEL_LINE,
    LEVEL_WORD
};

typedef struct {
    double numbers[COLUMN_TEXT];
    const char *text;
} Row;

typedef struct {
    GPtrArray *pages;
    OcrPage *page;
    Row previous;
} Reader;

static gboolean is_number(const char *field)
{
    return strpbrk(field, G_CSET_DIGITS) != NULL &&
           field[strspn(field, G_CSET_DIGITS "+-.,eE ")] == '\0';
}

/* Tesseract quotes nothing, so a quotation mark is text like any other. Returns the column that
 * is at fault, or COLUMN_TEXT if none is. */
static Column split_row(char *line, Row *row)
{
    for (Column column = COLUMN_LEVEL; column < COLUMN_TEXT; column++) {
        const char *field = strsep(&line, "\t");
        if (field == NULL || !is_number(field))
            return column;
        row->numbers[column] = ocr_number(field);
    }
    /* Editors trim the tab before an empty text. */
    row->text = line != NULL ? strsep(&line, "\t") : "";
    return COLUMN_TEXT;
}

static gboolean has_changed(const Reader *reader, const Row *row, Column column)
{
    return row->numbers[column] != reader->previous.numbers[column];
}

/* The numbers count as well as the levels, for tables that were cut down to their words. */
static void add_row(Reader *reader, const Row *row)
{
    const double *numbers = row->numbers;
    int level = (int)numbers[COLUMN_LEVEL];
    Box box = ocr_box(numbers[COLUMN_LEFT], numbers[COLUMN_TOP], numbers[COLUMN_WIDTH],
                      numbers[COLUMN_HEIGHT]);

    if (reader->page == NULL || level == LEVEL_PAGE || has_changed(reader, row, COLUMN_PAGE)) {
        if (reader->page != NULL)
            ocr_page_end_line(reader->page);
        reader->page = ocr_page_append(reader->pages);
    }
    if (has_changed(reader, row, COLUMN_BLOCK) || has_changed(reader, row, COLUMN_PARAGRAPH))
        ocr_page_start_block(reader->page, level == LEVEL_PARAGRAPH ? box : (Box){0});
    if (level == LEVEL_LINE || has_changed(reader, row, COLUMN_LINE))
        ocr_page_start_line(reader->page, level == LEVEL_LINE ? box : (Box){0});

    if (level == LEVEL_PAGE) {
        /* Its box is the part of the image that was read, which need not begin at the corner. */
        gboolean is_whole = numbers[COLUMN_LEFT] == 0 && numbers[COLUMN_TOP] == 0;
        reader->page->width = is_whole ? numbers[COLUMN_WIDTH] : 0;
        reader->page->height = is_whole ? numbers[COLUMN_HEIGHT] : 0;
    } else if (level == LEVEL_WORD) {
        guint8 confidence = ocr_confidence(numbers[COLUMN_CONFIDENCE]);
        ocr_page_add_words(reader->page,
                           &(Word){.text = row->text, .box = box, .confidence = confidence});
    }
    reader->previous = *row;
}

gboolean tesseract_tsv_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error)
{
    g_autofree char *text = encoding_decode_text(bytes, name, error);
    if (text == NULL)
        return FALSE;

    Reader reader = {.pages = pages};
    gboolean has_header = FALSE;
    char *rest = text;
    for (guint number = 1; rest != NULL; number++) {
        char *line = strsep(&rest, "\n");
        /* Files that were joined end to end have a header for each page. */
        gboolean is_header = g_str_has_prefix(line, "level\tpage_num\t");
        if (is_header && strstr(line, "\tleft\ttop\twidth\theight\tconf\ttext") == NULL)
            return error_set(error, RECTO_ERROR_INVALID,
                             "%s: line %u: columns are missing or have been moved; run Tesseract "
                             "again, and keep its file as it is",
                             name, number);
        has_header |= is_header;
        if (is_header || line[strspn(line, " \t\f")] == '\0')
            continue;

        Row row = {0};
        Column fault = split_row(line, &row);
        if (fault != COLUMN_TEXT)
            return error_set(error, RECTO_ERROR_INVALID,
                             "%s: line %u: column %u (%s) is not a number; mend the row, or run "
                             "Tesseract again",
                             name, number, fault + 1, column_names[fault]);
        add_row(&reader, &row);
    }

    if (reader.page != NULL)
        ocr_page_end_line(reader.page);
    else if (has_header)
        ocr_page_append(pages);
    return TRUE;
}
