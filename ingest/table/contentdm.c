#include "ingest/table/contentdm.h"

#include "base/encoding.h"
#include "base/error.h"
#include "base/file.h"
#include "base/limits.h"
#include "base/log.h"
#include "base/pattern.h"
#include "base/utf8.h"
#include "base/xml/xml-tree.h"
#include "base/xml/xml.h"
#include "ingest/table/row.h"

#include <string.h>

#define NUMBER "CONTENTdm number"
#define FILE_NAME "CONTENTdm file name"
#define ROWS_ABOVE_HEADER 20
#define NO_COLUMN G_MAXUINT

#define PAGE_TITLE                                                                                 \
    "^\\W*(?:(?:pages?|pp?|pg|leaf|folio|sheet|side|image|plate|seite)\\W*(?:\\d+|[ivxlc]+\\b)|"   \
    "\\d+\\W*$|(?:(?:inside|outside|front|back|rear|cover|title page|recto|verso|blank|spine|"     \
    "envelope)\\W*){1,4}$)|\\b(?:page|p\\.) ?\\d+\\W*$"

typedef struct {
    const char *path;
    Table table;
    guint number, file_name, address, created; /* The columns of those. */
    GPtrArray *by_order;                       /* Of Object: one for each row. */
    GHashTable *by_number;
    guint guessed;
} Export;

typedef struct {
    const GridRow *row;
    gboolean is_page;
    GPtrArray *pages; /* Of Object; NULL unless it is compound. */
} Object;

/* Nothing is quoted in this format, so a quotation mark is only text. */
static GPtrArray *split_rows(const char *text)
{
    GPtrArray *grid = grid_new();
    g_auto(GStrv) lines = g_strsplit_set(text, "\n", -1);
    for (guint i = 0; lines[i] != NULL; i++) {
        g_autofree char **parts = g_strsplit_set(lines[i], "\t", -1);
        GPtrArray *cells = g_ptr_array_new_with_free_func(g_free);
        for (char **part = parts; *part != NULL; part++)
            g_ptr_array_add(cells, *part);
        grid_add_row(grid, i + 1, cells);
    }
    return grid;
}

/* The last of that name, since CONTENTdm's own columns follow the collection's. */
static guint find_column(const GridRow *header, const char *heading)
{
    for (guint i = header->cells->len; i-- > 0;) {
        g_autoptr(GString) spaced = g_string_new(grid_cell(header, i));
        g_string_replace(spaced, "\u00a0", " ", 0);
        if (g_ascii_strcasecmp(spaced->str, heading) == 0)
            return i;
    }
    return NO_COLUMN;
}

static gboolean is_header(const GridRow *row)
{
    return find_column(row, NUMBER) != NO_COLUMN || find_column(row, FILE_NAME) != NO_COLUMN;
}

/* Usual labels, and what the rest of the heading is to be read as. */
static const char *const labels[][2] = {
    {"^(?:title|date|coverage|format|relation|description) ?- ?(.+)$", "\\1"},
    {"^(subject|creator|contributor) ?-.+$", "\\1"},
    {"^([^(]+) \\([^()]*\\)$", "\\1"},
    {"^(?:date\\W+original|original date)$", "date"},
    {"^(?:object|original|digital|master|image) file ?name$", "filename"},
    {"^full ?text$", "transcription"},
};

static TableColumn recognise(const char *heading)
{
    static const char *const lists[] = {"medium", "format", "publisher", NULL};
    TableColumn column = column_recognise(heading);
    for (gsize i = 0; i < G_N_ELEMENTS(labels) && column.role == COLUMN_OTHER; i++) {
        g_autofree char *usual =
            g_regex_replace(pattern_get(labels[i][0]), heading, -1, 0, labels[i][1], 0, NULL);
        if (usual != NULL && !g_str_equal(usual, heading))
            column = column_recognise(usual);
    }
    column.is_list = utf8_is_one_of(column.field, lists);
    return column.role == COLUMN_PARENT ? (TableColumn){0} : column;
}

static TableColumn *recognise_all(const GridRow *header)
{
    TableColumn *columns = g_new(TableColumn, header->cells->len);
    for (guint i = 0; i < header->cells->len; i++)
        columns[i] = recognise(grid_cell(header, i));
    /* Beside "Date modified", "Date created" is when the record was made, and not the work. */
    guint modified = find_column(header, "Date modified");
    if (modified != NO_COLUMN && modified > 0 &&
        find_column(header, "Date created") == modified - 1)
        columns[modified - 1] = (TableColumn){0};
    return columns;
}

static gboolean has_extension(const Export *export, const Object *object, const char *extension)
{
    const char *name = grid_cell(object->row, export->file_name);
    return g_ascii_strcasecmp(file_extension(name), extension) == 0;
}

static gboolean is_free(const Export *export, const Object *object)
{
    return !object->is_page && !has_extension(export, object, "cpd");
}

/* The .cpd file itself, where it was delivered, lists the pages. */
static gboolean take_listed_pages(const Export *export, Object *object, Entry *entry)
{
    g_autofree char *path = NULL;
    g_autoptr(GBytes) bytes =
        entry_read_companion(entry, grid_cell(object->row, export->file_name), &path);
    g_autoptr(xmlDoc) document = bytes != NULL ? xml_parse(bytes, path, &entry->error) : NULL;
    if (document == NULL)
        return FALSE;
    g_autoptr(GPtrArray) pointers = xml_find_all(xmlDocGetRootElement(document), "pageptr");
    for (guint i = 0; i < pointers->len; i++) {
        g_autofree char *number = xml_text(pointers->pdata[i]);
        Object *page = number != NULL ? g_hash_table_lookup(export->by_number, number) : NULL;
        if (page != NULL && is_free(export, page)) {
            page->is_page = TRUE;
            g_ptr_array_add(object->pages, page);
        }
    }
    return object->pages->len > 0;
}

static guint count_described(const Export *export, const GridRow *row)
{
    static const char *const of_pages[] = {"title", "link", "transcription", "identifier", NULL};
    guint count = 0;
    for (guint i = 0; i < export->table.header->cells->len; i++) {
        const TableColumn *column = &export->table.columns[i];
        count += column->role == COLUMN_FIELD && *grid_cell(row, i) != '\0' &&
                 !g_strv_contains(of_pages, column->field);
    }
    return count;
}

static gboolean looks_like_page(const Export *export, const Object *page, const Object *object)
{
    const char *title = row_find_cell(&export->table, page->row, COLUMN_FIELD, "title");
    const char *whole = row_find_cell(&export->table, object->row, COLUMN_FIELD, "title");
    if (title == NULL || (whole != NULL && strncmp(title, whole, strlen(whole)) == 0))
        return TRUE;
    g_autofree char *short_title = utf8_shorten(title, 300);
    return pattern_matches(PAGE_TITLE, short_title) ||
           2 * count_described(export, page->row) < count_described(export, object->row);
}

/* The pages of an object are added in one go, and numbered in turn with the object last. */
static gboolean was_added_just_before(const Export *export, const Object *one, const Object *next)
{
    guint64 number = g_ascii_strtoull(grid_cell(one->row, export->number), NULL, 10);
    return number + 1 == g_ascii_strtoull(grid_cell(next->row, export->number), NULL, 10) &&
           g_str_equal(grid_cell(one->row, export->created), grid_cell(next->row, export->created));
}

/* The pages stand just above their object, but nothing marks the first, and single items may stand
 * above that. If not even the last looks like a page, pages are described as fully as items. */
static void take_pages_above(const Export *export, guint index)
{
    Object **objects = (Object **)export->by_order->pdata;
    guint first = index;
    gboolean by_looks = index > 0 && looks_like_page(export, objects[index - 1], objects[index]);
    for (; first > 0 && is_free(export, objects[first - 1]); first--) {
        const Object *above = objects[first - 1];
        if (by_looks ? !looks_like_page(export, above, objects[index])
                     : !was_added_just_before(export, above, objects[first]))
            break;
    }
    for (guint i = first; i < index; i++) {
        objects[i]->is_page = TRUE;
        g_ptr_array_add(objects[index]->pages, objects[i]);
    }
}

/* The delivery may have the server's copy of the file, or the one that was uploaded. */
static void add_link(const Export *export, const Object *object, Entry *entry)
{
    const char *stored = grid_cell(object->row, export->file_name);
    const char *uploaded = row_find_cell(&export->table, object->row, COLUMN_FILE, NULL);
    gboolean is_stored = *stored != '\0' && !has_extension(export, object, "url") &&
                         !has_extension(export, object, "pdfpage") &&
                         !has_extension(export, object, "cpd");
    if (!is_stored && (uploaded == NULL || *file_extension(uploaded) == '\0'))
        return;
    g_ptr_array_add(entry->links, g_strdup(is_stored ? stored : uploaded));
    if (!is_stored || uploaded == NULL)
        return;
    if (entry->other_names == NULL)
        entry->other_names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_hash_table_insert(entry->other_names, g_strdup(stored), g_strdup(uploaded));
}

static void check_row(const Export *export, const GridRow *row, Entry *entry)
{
    gboolean has_number =
        export->number == NO_COLUMN || pattern_matches("^\\d+$", grid_cell(row, export->number));
    if (entry->error == NULL && (!has_number || row->cells->len > export->table.header->cells->len))
        error_set(&entry->error, RECTO_ERROR_INVALID,
                  "%s: line %u: the cells do not fit the header; take any tab or line break out of "
                  "the values, or export the collection again",
                  export->path, row->number);
}

static void read_object(const Export *export, const Object *object, Entry *entry)
{
    /* Every collection counts from 0, and every export is called export.txt. */
    const char *address = grid_cell(object->row, export->address);
    const char *identifier = *address != '\0' ? address : grid_cell(object->row, export->number);
    check_row(export, object->row, entry);
    entry->identifier = *identifier != '\0' && entry->error == NULL ? g_strdup(identifier) : NULL;
    entry->is_row = TRUE;
    row_describe(&export->table, object->row, entry);

    GString *excerpt = g_string_new(NULL);
    row_append_csv(excerpt, export->table.header);
    g_autoptr(GString) transcript = g_string_new(NULL);
    for (guint i = 0; object->pages != NULL && i < object->pages->len; i++) {
        const Object *page = object->pages->pdata[i];
        const char *text = row_find_cell(&export->table, page->row, COLUMN_FIELD, "transcription");
        if (text != NULL)
            g_string_append_printf(transcript, "%s\n", text);
        check_row(export, page->row, entry);
        add_link(export, page, entry);
        row_append_csv(excerpt, page->row);
    }
    fields_add(entry->fields, "transcription", transcript->str, NULL, NULL);
    if (entry->links->len == 0)
        add_link(export, object, entry);
    row_append_csv(excerpt, object->row);
    entry->excerpt = g_string_free_to_bytes(excerpt);
    entry->media_type = "text/csv";
}

static void free_object(gpointer data)
{
    Object *object = data;
    g_clear_pointer(&object->pages, g_ptr_array_unref);
    g_free(object);
}

static void read_objects(Export *export, GPtrArray *entries)
{
    const GPtrArray *objects = export->by_order;
    for (guint i = 0; i < objects->len; i++) {
        Object *object = objects->pdata[i];
        if (!has_extension(export, object, "cpd"))
            continue;
        Entry *entry = entry_add(entries, export->path, object->row->number);
        object->pages = g_ptr_array_new();
        if (!take_listed_pages(export, object, entry)) {
            take_pages_above(export, i);
            export->guessed++;
        }
        read_object(export, object, entry);
    }
    for (guint i = 0; i < objects->len; i++) {
        const Object *object = objects->pdata[i];
        if (is_free(export, object))
            read_object(export, object, entry_add(entries, export->path, object->row->number));
    }
    if (export->guessed > 0)
        log_warning("%s: the export does not say where a compound object begins, so the pages are "
                    "guessed from the rows above each (%u); check them, or put the .cpd files "
                    "beside the export",
                    export->path, export->guessed);
}

static void read_grid(const GPtrArray *grid, guint first, const char *path, GPtrArray *entries)
{
    const GridRow *header = grid->pdata[first];
    g_autofree TableColumn *columns = recognise_all(header);
    g_autoptr(GPtrArray) by_order = g_ptr_array_new_with_free_func(free_object);
    g_autoptr(GHashTable) by_number = g_hash_table_new(g_str_hash, g_str_equal);
    Export export = {
        .path = path,
        .table = {header, columns},
        .number = find_column(header, NUMBER),
        .file_name = find_column(header, FILE_NAME),
        .address = find_column(header, "Reference URL"),
        .created = find_column(header, "Date created"),
        .by_order = by_order,
        .by_number = by_number,
    };
    for (guint i = first + 1; i < grid->len; i++) {
        if (is_header(grid->pdata[i]))
            continue;
        Object *object = g_new0(Object, 1);
        object->row = grid->pdata[i];
        g_ptr_array_add(by_order, object);
        g_hash_table_insert(by_number, (char *)grid_cell(object->row, export.number), object);
    }
    read_objects(&export, entries);
}

void contentdm_read(GBytes *bytes, const char *path, GPtrArray *entries)
{
    GError *error = NULL;
    g_autofree char *text = encoding_decode_text(bytes, path, &error);
    if (text == NULL) {
        entry_add(entries, path, 0)->error = error;
        return;
    }
    g_autoptr(GPtrArray) grid = split_rows(text);
    for (guint i = 0; i < MIN(grid->len, ROWS_ABOVE_HEADER); i++) {
        const GridRow *row = grid->pdata[i];
        if (row->cells->len <= LIMIT_CONTENTDM_COLUMNS && is_header(row)) {
            read_grid(grid, i, path, entries);
            return;
        }
    }
    error_set(&entry_add(entries, path, 0)->error, RECTO_ERROR_INVALID,
              "%s: no header of at most %d columns has \"" NUMBER "\"; export the collection again "
              "as tab-delimited, with the field names in the first record",
              path, LIMIT_CONTENTDM_COLUMNS);
}
