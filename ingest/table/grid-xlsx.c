/* Debian 12's FreeXL reads only the old .xls, so this reads the XML within an .xlsx itself. */

#include "ingest/table/grid-xlsx.h"

#include "base/log.h"
#include "base/pattern.h"
#include "base/xml/xml.h"
#include "ingest/table/cell-date.h"
#include "ingest/table/cell-number.h"
#include "ingest/table/workbook.h"

#include <math.h>
#include <string.h>

#define MOST_COLUMNS 16384

/* Cells of one kind that deserve a warning. */
typedef struct {
    guint count;
    guint row, column; /* Of the first. */
} Tally;

typedef struct {
    GPtrArray *grid;
    Tally errors, uncalculated;
} Sheet;

typedef struct {
    const Workbook *workbook;
    GPtrArray *strings;
    char *damage; /* The first that is found; or NULL. */

    Sheet sheet;
    GridRow *open_row; /* Or NULL. */
    guint row;
    guint column;
    char type; /* The first letter of the open cell's type; 'S' for a shared string. */
    const FormatCode *format;
    gboolean has_formula, in_value, in_phonetic;
    GString *text;
} Reader;

static guint64 to_number(const char *text)
{
    return text != NULL ? g_ascii_strtoull(text, NULL, 10) : 0;
}

/* As "AB12". */
static char *name_cell(guint row, guint column)
{
    GString *name = g_string_new(NULL);
    for (; column > 0; column = (column - 1) / 26)
        g_string_prepend_c(name, (char)('A' + (column - 1) % 26));
    g_string_append_printf(name, "%u", row);
    return g_string_free(name, FALSE);
}

static void tally(const Reader *reader, Tally *cells)
{
    if (cells->count++ == 0)
        *cells = (Tally){1, reader->row, reader->column};
}

static void open_cell(Reader *reader, XmlElement *element)
{
    guint column = 0;
    for (const char *at = xml_element_get(element, "r");
         at != NULL && g_ascii_isupper(*at) && column < MOST_COLUMNS; at++)
        column = column * 26 + (*at - 'A' + 1);
    reader->column = MIN(column > 0 ? column : reader->column + 1, MOST_COLUMNS);

    reader->format =
        workbook_get_format(reader->workbook, to_number(xml_element_get(element, "s")));
    reader->has_formula = FALSE;
    const char *type = xml_element_get(element, "t");
    reader->type = type != NULL ? type[0] : 'n';
    if (g_strcmp0(type, "s") == 0)
        reader->type = 'S';
}

static void on_open(gpointer data, const char *name, XmlElement *element)
{
    Reader *reader = data;
    if (g_str_equal(name, "row") && reader->open_row == NULL) {
        guint number = to_number(xml_element_get(element, "r"));
        reader->row = number > 0 ? number : reader->row + 1;
        reader->column = 0;
        reader->open_row = grid_row_new(reader->row);
    }
    if (g_str_equal(name, "c"))
        open_cell(reader, element);
    if (g_str_equal(name, "c") || g_str_equal(name, "si") || g_str_equal(name, "is"))
        g_string_truncate(reader->text, 0);
    reader->has_formula |= g_str_equal(name, "f");
    reader->in_phonetic |= g_str_equal(name, "rPh");
    reader->in_value = !reader->in_phonetic && (g_str_equal(name, "v") || g_str_equal(name, "t"));
}

static gboolean append_escaped(const GMatchInfo *match, GString *text, gpointer data)
{
    g_autofree char *first = g_match_info_fetch(match, 1);
    g_autofree char *second = g_match_info_fetch(match, 2);
    gunichar2 units[] = {g_ascii_strtoull(first, NULL, 16),
                         second != NULL ? g_ascii_strtoull(second, NULL, 16) : 0, 0};
    g_autofree char *character = g_utf16_to_utf8(units, -1, NULL, NULL, NULL);
    g_string_append(text, character != NULL ? character : "");
    return FALSE;
}

/* What XML cannot hold is written in UTF-16 as _x000D_ (ECMA-376 Part 1, 22.9.2.19). */
static char *unescape(const char *text)
{
    if (strstr(text, "_x") == NULL)
        return g_strdup(text);
    return g_regex_replace_eval(pattern_get("(?-i)_x([[:xdigit:]]{4})_"
                                            "(?:_x([Dd][C-Fc-f][[:xdigit:]]{2})_)?"),
                                text, -1, 0, 0, append_escaped, NULL, NULL);
}

static char *show_shared_string(Reader *reader)
{
    guint64 index = 0;
    if (g_ascii_string_to_unsigned(g_strstrip(reader->text->str), 10, 0, G_MAXUINT, &index, NULL) &&
        index < reader->strings->len)
        return format_code_show_text(reader->format, reader->strings->pdata[index]);
    g_autofree char *cell = name_cell(reader->row, reader->column);
    if (reader->damage == NULL)
        reader->damage = g_strdup_printf("the shared string of cell %s is missing", cell);
    return NULL;
}

/* @stored gets the number, or the whole day, without its format. */
static char *show_number(const Reader *reader, double number, char **stored)
{
    gboolean from_1904 = reader->workbook->counts_from_1904;
    gboolean has_sign = FALSE;
    const CodeSection *section = format_code_for_number(reader->format, number, &has_sign);
    gboolean is_date = section != NULL && code_section_is_date(section);
    if (is_date && (code_section_has(section, CODE_YEAR) || code_section_has(section, CODE_DAY)))
        *stored = cell_date_day(number, from_1904);
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    if (*stored == NULL)
        *stored = g_strdup(g_ascii_formatd(digits, sizeof digits, "%.15g", number));

    if (section != NULL && !is_date)
        return cell_number_show(section, number, has_sign);
    char *date = is_date ? cell_date_show(section, number, from_1904) : NULL;
    return date != NULL ? date : cell_number_general(number);
}

static char *show_iso_date(const Reader *reader, char **stored)
{
    gboolean from_1904 = reader->workbook->counts_from_1904;
    double days = 0;
    const CodeSection *section = cell_date_parse(reader->text->str, from_1904, &days)
                                     ? format_code_for_number(reader->format, days, &(gboolean){0})
                                     : NULL;
    *stored = g_strdup(reader->text->str);
    gboolean is_date = section != NULL && code_section_is_date(section);
    char *shown = is_date ? cell_date_show(section, days, from_1904) : NULL;
    return shown != NULL ? shown : g_strdup(*stored);
}

static char *show_cell(Reader *reader, char **stored)
{
    const char *text = reader->text->str;
    if (reader->type == 'S')
        return show_shared_string(reader);
    if (reader->type == 'b')
        return g_strdup(to_number(text) != 0 || g_str_equal(text, "true") ? "TRUE" : "FALSE");
    if (reader->type == 'd')
        return show_iso_date(reader, stored);
    if (reader->type == 'e') {
        tally(reader, &reader->sheet.errors);
        return g_strdup(text);
    }
    char *end = NULL;
    double number = g_ascii_strtod(text, &end);
    if (reader->type == 'n' && end > text && end[strspn(end, " \t\r\n")] == '\0' &&
        isfinite(number))
        return show_number(reader, number, stored);
    g_autofree char *plain = unescape(text);
    return format_code_show_text(reader->format, plain);
}

static void close_cell(Reader *reader)
{
    /* The result of a formula may well be an empty text, but never an empty number. */
    if (reader->text->len == 0 && reader->has_formula && reader->type == 'n')
        tally(reader, &reader->sheet.uncalculated);
    if (reader->text->len == 0)
        return;
    g_autofree char *stored = NULL;
    g_autofree char *shown = show_cell(reader, &stored);
    grid_row_set(reader->open_row, reader->column - 1, shown, stored);
}

static void on_close(gpointer data, const char *name)
{
    Reader *reader = data;
    reader->in_value = FALSE;
    reader->in_phonetic &= !g_str_equal(name, "rPh");
    if (g_str_equal(name, "si"))
        g_ptr_array_add(reader->strings, unescape(reader->text->str));
    else if (g_str_equal(name, "c") && reader->open_row != NULL)
        close_cell(reader);
    else if (g_str_equal(name, "row") && reader->open_row != NULL)
        grid_take_row(reader->sheet.grid, g_steal_pointer(&reader->open_row));
}

static void on_text(gpointer data, const char *text, gsize length)
{
    Reader *reader = data;
    if (reader->in_value)
        g_string_append_len(reader->text, text, (gssize)length);
}

/* Leaves its rows in reader->sheet. */
static gboolean stream_part(Reader *reader, const char *name, GError **error)
{
    static const XmlEvents events = {on_open, on_close, on_text};
    g_clear_pointer(&reader->sheet.grid, g_ptr_array_unref);
    reader->sheet = (Sheet){.grid = grid_new()};
    reader->row = 0;
    GBytes *bytes = workbook_get_part(reader->workbook, name, error);
    if (bytes == NULL)
        return FALSE;
    g_autoptr(GError) problem = NULL;
    xml_stream(bytes, name, &events, reader, &problem);
    g_clear_pointer(&reader->open_row, grid_row_free);
    g_autofree char *damage = g_steal_pointer(&reader->damage);
    const char *cause = problem != NULL ? problem->message : damage;
    return cause == NULL || workbook_refuse(reader->workbook, cause, error);
}

static void warn_of_cells(const char *path, Tally cells, const char *complaint)
{
    if (cells.count == 0)
        return;
    g_autofree char *first = name_cell(cells.row, cells.column);
    g_autofree char *others =
        cells.count > 1 ? g_strdup_printf(" and %u more", cells.count - 1) : g_strdup("");
    log_warning("%s: cell %s%s: %s", path, first, others, complaint);
}

/* Workbooks often begin with a cover sheet, so it is the longest that holds the records. */
static GPtrArray *read_longest_sheet(Reader *reader, GError **error)
{
    const Workbook *workbook = reader->workbook;
    g_autoptr(GPtrArray) longest = grid_new();
    Sheet chosen = {0};
    guint with_rows = 0;
    for (guint i = 0; i < workbook->sheets->len; i++) {
        const Worksheet *sheet = workbook->sheets->pdata[i];
        if (!stream_part(reader, sheet->part, error))
            return NULL;
        with_rows += !sheet->is_hidden && reader->sheet.grid->len > 1;
        if (!sheet->is_hidden && reader->sheet.grid->len > longest->len) {
            chosen = reader->sheet;
            g_ptr_array_unref(longest);
            longest = g_steal_pointer(&reader->sheet.grid);
        }
    }
    if (with_rows > 1)
        log_warning(
            "%s: only the longest of its %u worksheets is read; save others as files of their own",
            workbook->path, with_rows);
    warn_of_cells(workbook->path, chosen.errors,
                  "an error such as #N/A is shown, and kept as written; mend the formula");
    warn_of_cells(workbook->path, chosen.uncalculated,
                  "a formula has no saved result, so it is read as empty; open the workbook in a "
                  "spreadsheet program and save it");
    return g_steal_pointer(&longest);
}

GPtrArray *grid_read_xlsx(const char *path, GError **error)
{
    g_autoptr(Workbook) workbook = workbook_open(path, error);
    if (workbook == NULL)
        return NULL;
    g_autoptr(GPtrArray) strings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GString) text = g_string_new(NULL);
    Reader reader = {.workbook = workbook,
                     .strings = strings,
                     .format = workbook_get_format(workbook, 0),
                     .text = text};
    gboolean has_strings =
        workbook->strings_part == NULL || stream_part(&reader, workbook->strings_part, error);
    GPtrArray *grid = has_strings ? read_longest_sheet(&reader, error) : NULL;
    g_clear_pointer(&reader.sheet.grid, g_ptr_array_unref);
    return grid;
}
