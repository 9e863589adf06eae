/* Debian 12's FreeXL reads only the old .xls, so this reads the XML within an .xlsx itself. */

#include "ingest/table/grid-xlsx.h"

#include "base/error.h"
#include "base/log.h"
#include "base/pattern.h"
#include "base/xml/xml-tree.h"
#include "base/xml/xml.h"
#include "ingest/delivery/unpack.h"

#include <math.h>

#define MOST_COLUMNS 16384
#define LAST_DAY 2958465 /* 31 December 9999. */

typedef struct {
    const char *path;
    GPtrArray *strings;
    GArray *date_styles; /* Of gboolean. */
    gboolean counts_from_1904;

    GPtrArray *grid;
    GPtrArray *cells; /* Of the open row, or NULL. */
    guint row;
    guint column;
    char type; /* The first letter of the open cell's type; 'S' for a shared string. */
    gboolean is_date;
    gboolean in_value, in_phonetic;
    GString *text;
} Reader;

static xmlDoc *read_part(const char *path, const char *name)
{
    g_autoptr(GBytes) bytes = unpack_read_entry(path, name);
    return bytes != NULL ? xml_parse(bytes, path, NULL) : NULL;
}

static gint64 to_number(const char *text)
{
    return text != NULL ? g_ascii_strtoll(text, NULL, 10) : 0;
}

static gboolean is_date_format(const xmlNode *formats, const char *id)
{
    xml_for_each (format, formats, "numFmt") {
        const char *code = xml_attribute(format, "formatCode");
        if (id != NULL && code != NULL && xml_attribute_is(format, "numFmtId", id))
            return pattern_matches("^(?:\"[^\"]*\"|\\[[^]]*\\]|\\\\.|[^\"[\\\\])*?(?:d|yy)", code);
    }
    gint64 built_in = to_number(id);
    return (built_in >= 14 && built_in <= 17) || built_in == 22;
}

static void read_styles(Reader *reader)
{
    g_autoptr(xmlDoc) document = read_part(reader->path, "xl/styles.xml");
    xmlNode *root = xmlDocGetRootElement(document);
    xml_for_each (style, xml_child(root, "cellXfs"), "xf") {
        gboolean is_date =
            is_date_format(xml_child(root, "numFmts"), xml_attribute(style, "numFmtId"));
        g_array_append_val(reader->date_styles, is_date);
    }
}

static void open_cell(Reader *reader, XmlElement *element)
{
    guint column = 0;
    for (const char *at = xml_element_get(element, "r");
         at != NULL && g_ascii_isupper(*at) && column < MOST_COLUMNS; at++)
        column = column * 26 + (*at - 'A' + 1);
    reader->column = MIN(column > 0 ? column : reader->column + 1, MOST_COLUMNS);

    guint64 style = to_number(xml_element_get(element, "s"));
    reader->is_date =
        style < reader->date_styles->len && g_array_index(reader->date_styles, gboolean, style);
    const char *type = xml_element_get(element, "t");
    reader->type = type != NULL ? type[0] : 'n';
    if (g_strcmp0(type, "s") == 0)
        reader->type = 'S';
}

static void on_open(gpointer data, const char *name, XmlElement *element)
{
    Reader *reader = data;
    if (g_str_equal(name, "row") && reader->cells == NULL) {
        guint number = to_number(xml_element_get(element, "r"));
        reader->row = number > 0 ? number : reader->row + 1;
        reader->column = 0;
        reader->cells = g_ptr_array_new_with_free_func(g_free);
    }
    if (g_str_equal(name, "c"))
        open_cell(reader, element);
    if (g_str_equal(name, "c") || g_str_equal(name, "si"))
        g_string_truncate(reader->text, 0);
    reader->in_phonetic |= g_str_equal(name, "rPh");
    reader->in_value = !reader->in_phonetic && (g_str_equal(name, "v") || g_str_equal(name, "t"));
}

static char *format_date(const Reader *reader, double days)
{
    /* Excel believes in 29 February 1900, so days before it count from one day later. */
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_dmy(&date, days < 60 ? 31 : 30, G_DATE_DECEMBER, 1899);
    if (reader->counts_from_1904)
        g_date_set_dmy(&date, 1, G_DATE_JANUARY, 1904);
    g_date_set_julian(&date, g_date_get_julian(&date) + (int)floor(days));
    return g_strdup_printf("%04d-%02d-%02d", g_date_get_year(&date), g_date_get_month(&date),
                           g_date_get_day(&date));
}

static char *cell_text(const Reader *reader)
{
    const char *text = reader->text->str;
    if (reader->type == 'S') {
        guint64 index = to_number(text);
        return index < reader->strings->len ? g_strdup(reader->strings->pdata[index]) : NULL;
    }
    if (reader->type == 'b')
        return g_strdup(to_number(text) != 0 ? "true" : "false");
    if (reader->type != 'n' || *text == '\0')
        return g_strdup(text);

    double number = g_ascii_strtod(text, NULL);
    if (reader->is_date && number > -600000 && number <= LAST_DAY)
        return format_date(reader, number);
    /* As many digits as a spreadsheet shows: 1995.1231 is stored as 1995.1231000000000001. */
    char shown[G_ASCII_DTOSTR_BUF_SIZE];
    return g_strdup(g_ascii_formatd(shown, sizeof shown, "%.15g", number));
}

static void on_close(gpointer data, const char *name)
{
    Reader *reader = data;
    reader->in_value = FALSE;
    reader->in_phonetic &= !g_str_equal(name, "rPh");
    if (g_str_equal(name, "si")) {
        g_string_replace(reader->text, "_x000D_", "\n", 0);
        g_ptr_array_add(reader->strings, g_strdup(reader->text->str));
    } else if (g_str_equal(name, "c") && reader->cells != NULL && reader->text->len > 0 &&
               reader->column > reader->cells->len) {
        g_ptr_array_set_size(reader->cells, (int)reader->column - 1);
        g_ptr_array_add(reader->cells, cell_text(reader));
    } else if (g_str_equal(name, "row") && reader->cells != NULL) {
        grid_add_row(reader->grid, reader->row, g_steal_pointer(&reader->cells));
    }
}

static void on_text(gpointer data, const char *text, gsize length)
{
    Reader *reader = data;
    if (reader->in_value)
        g_string_append_len(reader->text, text, (gssize)length);
}

static gboolean stream_part(Reader *reader, const char *name, GError **error)
{
    static const XmlEvents events = {on_open, on_close, on_text};
    g_autoptr(GBytes) bytes = unpack_read_entry(reader->path, name);
    gboolean read = bytes == NULL || xml_stream(bytes, reader->path, &events, reader, error);
    g_clear_pointer(&reader->cells, g_ptr_array_unref);
    return read;
}

static char *find_sheet_part(const xmlNode *sheet, const xmlNode *relations)
{
    xml_for_each (relation, relations, "Relationship") {
        const char *target = xml_attribute(relation, "Target");
        if (target != NULL &&
            g_strcmp0(xml_attribute(relation, "Id"), xml_attribute(sheet, "id")) == 0)
            return *target == '/' ? g_strdup(target + 1) : g_strconcat("xl/", target, NULL);
    }
    return NULL;
}

/* Workbooks often begin with a cover sheet, so it is the longest that holds the records. */
static gboolean read_longest_sheet(Reader *reader, const xmlNode *workbook, GPtrArray **longest,
                                   GError **error)
{
    g_autoptr(xmlDoc) relations = read_part(reader->path, "xl/_rels/workbook.xml.rels");
    guint with_rows = 0;
    xml_for_each (sheet, xml_child(workbook, "sheets"), "sheet") {
        g_autofree char *part = find_sheet_part(sheet, xmlDocGetRootElement(relations));
        g_autoptr(GPtrArray) grid = grid_new();
        reader->grid = grid;
        reader->row = 0;
        if (part == NULL || xml_attribute_is(sheet, "state", "hidden"))
            continue;
        if (!stream_part(reader, part, error))
            return FALSE;
        with_rows += grid->len > 1;
        if (grid->len > (*longest)->len) {
            g_ptr_array_unref(*longest);
            *longest = g_steal_pointer(&grid);
        }
    }
    if (with_rows > 1)
        log_warning(
            "%s: only the longest of its %u worksheets is read; save others as files of their own",
            reader->path, with_rows);
    return TRUE;
}

GPtrArray *grid_read_xlsx(const char *path, GError **error)
{
    g_autoptr(xmlDoc) document = read_part(path, "xl/workbook.xml");
    const xmlNode *workbook = xmlDocGetRootElement(document);
    if (workbook == NULL) {
        error_set(
            error, RECTO_ERROR_INVALID,
            "%s: not a readable .xlsx workbook; save it as .xlsx without a password, or as CSV",
            path);
        return NULL;
    }
    g_autoptr(GPtrArray) strings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GArray) date_styles = g_array_new(FALSE, FALSE, sizeof(gboolean));
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GPtrArray) longest = grid_new();
    Reader reader = {.path = path,
                     .strings = strings,
                     .date_styles = date_styles,
                     .text = text,
                     .grid = longest};
    const xmlNode *properties = xml_child(workbook, "workbookPr");
    reader.counts_from_1904 = xml_attribute_is(properties, "date1904", "1") ||
                              xml_attribute_is(properties, "date1904", "true");
    read_styles(&reader);
    if (!stream_part(&reader, "xl/sharedStrings.xml", error) ||
        !read_longest_sheet(&reader, workbook, &longest, error))
        return NULL;
    return g_steal_pointer(&longest);
}
