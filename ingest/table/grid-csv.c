#include "ingest/table/grid-csv.h"

#include "base/encoding.h"
#include "base/error.h"
#include "base/file.h"

#include <csv.h>
#include <string.h>

#define DELIMITERS ",;\t|"
#define SAMPLE_BYTES (64 * (gsize)1024)
#define SAMPLE_ROWS 50

typedef struct {
    GPtrArray *grid;
    GPtrArray *cells;
    guint line;       /* That the parser is on. */
    guint first_line; /* Of the row being read. */
} Reader;

static void on_cell(void *text, size_t length, void *data)
{
    g_ptr_array_add(((Reader *)data)->cells, g_strndup(text, length));
}

static void on_row(int terminator, void *data)
{
    Reader *reader = data;
    grid_add_row(reader->grid, reader->first_line, reader->cells);
    reader->cells = g_ptr_array_new_with_free_func(g_free);
    reader->first_line = reader->line + 1;
}

static int is_space(unsigned char c)
{
    return c == ' ';
}

/* @unclosed gets the line of a row in which a quotation mark opens and never closes, or 0. */
static GPtrArray *parse(const char *text, gsize length, char delimiter, guint first_line,
                        guint *unclosed)
{
    Reader reader = {grid_new(), g_ptr_array_new_with_free_func(g_free), first_line, first_line};
    struct csv_parser parser;
    csv_init(&parser, CSV_REPALL_NL);
    csv_set_delim(&parser, delimiter);
    csv_set_space_func(&parser, is_space);

    /* A line at a time, to know where each row is. A last line break ends the last row. */
    for (const char *at = text; at < text + length; reader.line++) {
        gsize size = strcspn(at, "\n");
        csv_parse(&parser, at, size, on_cell, on_row, &reader);
        csv_parse(&parser, "\n", 1, on_cell, on_row, &reader);
        at += size + 1;
    }
    *unclosed = reader.first_line < reader.line ? reader.first_line : 0;
    csv_free(&parser);
    g_ptr_array_unref(reader.cells);
    return reader.grid;
}

/* A delimiter is the likelier the more cells it gives the widest of the first rows, and the fewer
 * rows come out wider than the first of that kind, which is the header. */
static double rate_delimiter(const char *text, char delimiter)
{
    guint unclosed = 0;
    g_autoptr(GPtrArray) grid =
        parse(text, MIN(strlen(text), SAMPLE_BYTES), delimiter, 1, &unclosed);
    guint rows = MIN(grid->len, SAMPLE_ROWS);
    guint divided = 0;
    guint header = 0;
    guint fitting = 0;
    for (guint i = 0; i < rows; i++) {
        guint cells = ((GridRow *)grid->pdata[i])->cells->len;
        divided += cells > 1;
        header = divided <= 2 ? MAX(header, cells) : header;
        fitting += cells > 1 && cells <= header;
    }
    gboolean starts_divided = FALSE;
    for (guint i = 0; i < MIN(rows, 5); i++)
        starts_divided |= ((GridRow *)grid->pdata[i])->cells->len > 1;
    return starts_divided ? fitting + header / 100.0 : 0;
}

static char choose_delimiter(const char *text, const char *path)
{
    char best = g_ascii_strcasecmp(file_extension(path), "csv") == 0 ? ',' : '\t';
    double best_rating = rate_delimiter(text, best);
    for (const char *each = DELIMITERS; *each != '\0'; each++) {
        double rating = rate_delimiter(text, *each);
        if (rating > best_rating) {
            best = *each;
            best_rating = rating;
        }
    }
    return best;
}

GPtrArray *grid_read_csv(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = file_read(path, error);
    g_autofree char *text = bytes != NULL ? encoding_decode_text(bytes, path, error) : NULL;
    if (text == NULL)
        return NULL;

    /* Excel's way of naming the delimiter. */
    gboolean is_named = g_str_has_prefix(text, "sep=") && text[4] != '\0';
    const char *body = is_named ? text + 5 : text;
    guint unclosed = 0;
    g_autoptr(GPtrArray) grid =
        parse(body, strlen(body), is_named ? text[4] : choose_delimiter(text, path), 1, &unclosed);
    if (unclosed == 0)
        return g_steal_pointer(&grid);
    error_set(error, RECTO_ERROR_INVALID,
              "%s: line %u: a quotation mark opens a cell and none closes it; close it, or double "
              "the mark if it is part of the text",
              path, unclosed);
    return NULL;
}
