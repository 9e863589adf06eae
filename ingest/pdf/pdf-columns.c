#include "ingest/pdf/pdf-columns.h"

/* In heights of the text. */
#define NARROWEST_GUTTER 0.7
#define NARROWEST_COLUMN 7
#define WIDEST_ROW_GAP 2.5

#define FEWEST_ROWS 4 /* In fewer, wide spaces line up by chance. */
#define FEWEST_REVERSED_LINES 3
#define MOST_ROWS 512
#define MOST_COLUMNS 16

/* Lines that are drawn one after another on the same level. */
typedef struct {
    guint first_line, end_line;
    PdfRect box;
    double height; /* Of its text. */
    GArray *cells; /* PdfRect from left to right: its runs, joined across ordinary spaces. */
} Row;

typedef struct {
    double left, right;
    guint end_row;
} Gutter;

static GPtrArray *new_lines(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)pdf_line_free);
}

static int by_value(gconstpointer first, gconstpointer second)
{
    double a = *(const double *)first;
    double b = *(const double *)second;
    return (a > b) - (a < b);
}

static int by_left(gconstpointer a, gconstpointer b)
{
    return by_value(&((const PdfRect *)a)->left, &((const PdfRect *)b)->left);
}

static double find_usual_space(const GArray *boxes)
{
    g_autoptr(GArray) gaps = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 1; i < boxes->len; i++) {
        const PdfRect *box = &g_array_index(boxes, PdfRect, i);
        double gap = box->left - box[-1].right;
        g_array_append_val(gaps, gap);
    }
    g_array_sort(gaps, by_value);
    return gaps->len > 2 ? g_array_index(gaps, double, (gaps->len - 1) / 2) : 0;
}

/* @row comes with a cell for each run. */
static void join_cells(Row *row)
{
    g_array_sort(row->cells, by_left);
    double least_gap = MAX(NARROWEST_GUTTER * row->height, 1.8 * find_usual_space(row->cells));
    PdfRect *cells = (PdfRect *)row->cells->data;
    guint last = 0;
    for (guint i = 1; i < row->cells->len; i++) {
        if (cells[i].left - cells[last].right < least_gap)
            cells[last] = pdf_rect_union(cells[last], cells[i]);
        else
            cells[++last] = cells[i];
    }
    g_array_set_size(row->cells, last + 1);
}

static Row take_row(const GPtrArray *lines, guint first)
{
    const PdfLine *start = lines->pdata[first];
    Row row = {first, first, start->box, 0, g_array_new(FALSE, FALSE, sizeof(PdfRect))};
    for (; row.end_line < lines->len; row.end_line++) {
        const PdfLine *line = lines->pdata[row.end_line];
        gboolean are_upright =
            start->orientation == PDF_UPRIGHT && line->orientation == PDF_UPRIGHT;
        if (line != start && !(are_upright && pdf_rect_is_level(start->box, line->box)))
            break;
        row.box = pdf_rect_union(row.box, line->box);
        for (guint i = 0; i < line->runs->len; i++) {
            g_array_append_val(row.cells, pdf_run_at(line->runs, i)->box);
            row.height += pdf_rect_height(pdf_run_at(line->runs, i)->box);
        }
    }
    row.height /= row.cells->len;
    join_cells(&row);
    return row;
}

static void clear_row(gpointer row)
{
    g_array_unref(((Row *)row)->cells);
}

/* Whether the cell at @index and the one before it are both too long for a table's. */
static gboolean is_between_prose(const Row *row, guint index)
{
    const PdfRect *cell = &g_array_index(row->cells, PdfRect, index);
    return MIN(pdf_rect_width(cell[-1]), pdf_rect_width(cell[0])) > NARROWEST_COLUMN * row->height;
}

/* Narrows @gutter to what @row leaves free of it. Returns how many cells are on its left. */
static guint narrow_gutter(Gutter *gutter, const Row *row)
{
    guint on_left = 0;
    for (guint i = 0; i < row->cells->len; i++) {
        PdfRect cell = g_array_index(row->cells, PdfRect, i);
        if (cell.left - gutter->left < gutter->right - cell.right) {
            gutter->left = MAX(gutter->left, cell.right);
            on_left++;
        } else {
            gutter->right = MIN(gutter->right, cell.left);
        }
    }
    return on_left;
}

static gboolean is_next_row(const Row *above, const Row *row)
{
    return row->box.top > above->box.top &&
           row->box.top - above->box.bottom < WIDEST_ROW_GAP * above->height;
}

/* Follows @gutter down from row @first for as long as it stays free. TRUE if it parts prose. */
static gboolean follow_gutter(const GArray *rows, guint first, Gutter *gutter)
{
    guint parted = 0;
    guint prose = 0;
    for (guint i = first; i < MIN(rows->len, first + MOST_ROWS); i++) {
        const Row *row = &g_array_index(rows, Row, i);
        Gutter rest = *gutter;
        guint on_left = narrow_gutter(&rest, row);
        if ((i > first && !is_next_row(row - 1, row)) ||
            rest.right - rest.left < NARROWEST_GUTTER * row->height)
            break;
        *gutter = (Gutter){rest.left, rest.right, i + 1};
        if (on_left > 0 && on_left < row->cells->len) {
            parted++;
            prose += is_between_prose(row, on_left);
        }
    }
    return prose >= FEWEST_ROWS && 3 * prose >= 2 * parted;
}

static gboolean find_gutter(const GArray *rows, guint first, Gutter *gutter)
{
    const Row *row = &g_array_index(rows, Row, first);
    for (guint i = 1; i < MIN(row->cells->len, MOST_COLUMNS); i++) {
        const PdfRect *cell = &g_array_index(row->cells, PdfRect, i);
        *gutter = (Gutter){cell[-1].right, cell->left, first};
        /* One side may begin with a heading, or the end of a paragraph. */
        double wider = MAX(pdf_rect_width(cell[-1]), pdf_rect_width(cell[0]));
        if (wider > NARROWEST_COLUMN * row->height && follow_gutter(rows, first, gutter))
            return TRUE;
    }
    return FALSE;
}

/* Adds to @column what @line has on one side of @x. */
static void add_part(GPtrArray *column, const PdfLine *line, double x, gboolean wants_left)
{
    PdfLine *part = pdf_line_new();
    part->orientation = line->orientation;
    for (guint i = 0; i < line->runs->len; i++) {
        const PdfRun *run = pdf_run_at(line->runs, i);
        if ((pdf_rect_centre_x(run->box) < x) == wants_left)
            pdf_line_add(part, run);
    }
    if (part->runs->len > 0)
        g_ptr_array_add(column, part);
    else
        pdf_line_free(part);
}

/* Adds copies of @lines to @ordered, column by column. */
static void add_in_order(GPtrArray *ordered, const GPtrArray *lines, gboolean is_rtl, guint depth)
{
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(Row));
    g_array_set_clear_func(rows, clear_row);
    for (guint next = 0; next < lines->len;) {
        Row row = take_row(lines, next);
        g_array_append_val(rows, row);
        next = row.end_line;
    }
    for (guint i = 0; i < rows->len;) {
        const Row *row = &g_array_index(rows, Row, i);
        Gutter gutter = {0};
        if (depth >= MOST_COLUMNS || !find_gutter(rows, i, &gutter)) {
            for (guint j = row->first_line; j < row->end_line; j++)
                add_part(ordered, lines->pdata[j], G_MAXDOUBLE, TRUE);
            i++;
            continue;
        }
        guint end_line = g_array_index(rows, Row, gutter.end_row - 1).end_line;
        gboolean sides[] = {!is_rtl, is_rtl};
        for (gsize side = 0; side < G_N_ELEMENTS(sides); side++) {
            g_autoptr(GPtrArray) column = new_lines();
            for (guint j = row->first_line; j < end_line; j++)
                add_part(column, lines->pdata[j], (gutter.left + gutter.right) / 2, sides[side]);
            add_in_order(ordered, column, is_rtl, depth + 1);
        }
        i = gutter.end_row;
    }
}

/* Text that is upside down also goes up the page, but its words go to the left. */
static gboolean is_drawn_rightwards(const PdfLine *line)
{
    const PdfRun *first = pdf_run_at(line->runs, 0);
    return line->orientation == PDF_UPRIGHT &&
           first[line->runs->len - 1].box.left > first->box.left;
}

static gboolean is_just_above(const PdfLine *line, const PdfLine *below)
{
    return is_drawn_rightwards(line) && is_drawn_rightwards(below) &&
           line->box.top < below->box.top && !pdf_rect_is_level(line->box, below->box) &&
           pdf_rect_gap_y(line->box, below->box) < pdf_rect_height(line->box) &&
           pdf_rect_gap_x(line->box, below->box) < 0;
}

static void reverse_rising_lines(GPtrArray *lines)
{
    for (guint first = 0, end = 1; first < lines->len; first = end++) {
        while (end < lines->len && is_just_above(lines->pdata[end], lines->pdata[end - 1]))
            end++;
        if (end - first < FEWEST_REVERSED_LINES)
            continue;
        for (guint low = first, high = end - 1; low < high; low++, high--) {
            gpointer line = lines->pdata[low];
            lines->pdata[low] = lines->pdata[high];
            lines->pdata[high] = line;
        }
    }
}

GPtrArray *pdf_columns_order(GPtrArray *lines, gboolean is_rtl)
{
    GPtrArray *ordered = new_lines();
    reverse_rising_lines(lines);
    add_in_order(ordered, lines, is_rtl, 0);
    g_ptr_array_unref(lines);
    return ordered;
}
