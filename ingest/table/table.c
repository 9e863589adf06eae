#include "ingest/table/table.h"

#include "base/error.h"
#include "base/file.h"
#include "base/log.h"
#include "base/pattern.h"
#include "base/utf8.h"
#include "ingest/table/grid-csv.h"
#include "ingest/table/grid-xlsx.h"
#include "ingest/table/row.h"

#define ROWS_ABOVE_HEADER 20

static guint count_known(const GridRow *row)
{
    guint count = 0;
    for (guint i = 0; i < row->cells->len; i++)
        count += strlen(grid_cell(row, i)) < 60 &&
                 column_recognise(grid_cell(row, i)).role != COLUMN_OTHER;
    return count;
}

/* The first of the top rows with the most headings that we know. grid->len if none has any. */
static guint find_header(const GPtrArray *grid)
{
    guint best = grid->len;
    guint best_count = 0;
    for (guint i = 0; i < MIN(grid->len, ROWS_ABOVE_HEADER); i++) {
        guint count = count_known(grid->pdata[i]);
        /* A type column that says "photo" must not outdo a header that came before. */
        if (count > best_count && (best_count == 0 || count > 1)) {
            best = i;
            best_count = count;
        }
    }
    return best;
}

/* A list of files with their checksums is a delivery's paperwork. */
static gboolean is_manifest(const Table *table)
{
    gboolean has_checksum = FALSE;
    for (guint i = 0; i < table->header->cells->len; i++) {
        if (g_strcmp0(table->columns[i].field, "title") == 0)
            return FALSE;
        has_checksum |= pattern_matches("md5|sha-?\\d|checksum", grid_cell(table->header, i));
    }
    return has_checksum;
}

/* Some exports write the whole number 7 as 7.0. */
static char *to_identifier(const char *cell)
{
    gboolean has_point = cell != NULL && pattern_matches("^\\d+\\.0$", cell);
    return has_point ? g_strndup(cell, strlen(cell) - 2) : g_strdup(cell);
}

static void read_row(const Table *table, const GridRow *row, Entry *entry)
{
    guint width = table->header->cells->len;
    entry->is_row = TRUE;
    entry->identifier = to_identifier(row_find_cell(table, row, COLUMN_ID, NULL));
    entry->parent = to_identifier(row_find_cell(table, row, COLUMN_PARENT, NULL));
    if (row->cells->len > width)
        error_set(&entry->error, RECTO_ERROR_INVALID,
                  "%s: has %u cells, but the header has %u; put quotation marks around a cell that "
                  "holds the delimiter, or give the column a heading",
                  entry->where, row->cells->len, width);
    row_describe(table, row, entry);

    g_auto(GStrv) links = row_split_list(row_find_cell(table, row, COLUMN_FILE, NULL));
    for (char **link = links; *link != NULL; link++) {
        if (**link != '\0')
            g_ptr_array_add(entry->links, g_strdup(*link));
    }
    GString *excerpt = g_string_new(NULL);
    row_append_csv(excerpt, table->header);
    row_append_csv(excerpt, row);
    entry->excerpt = g_string_free_to_bytes(excerpt);
    entry->media_type = "text/csv";
}

/* Tables that were pasted together, or printed, repeat their header. */
static gboolean repeats_header(const Table *table, const GridRow *row)
{
    for (guint i = 0; i < table->header->cells->len; i++) {
        if (!g_str_equal(grid_cell(row, i), grid_cell(table->header, i)))
            return FALSE;
    }
    return TRUE;
}

/* A row of totals, of units or of mere punctuation: it has no title or file, and no real id. */
static gboolean is_furniture(const Table *table, const GridRow *row)
{
    const char *first = grid_cell(row, 0);
    for (guint i = 1; *first == '\0'; i++)
        first = grid_cell(row, i);
    return row_find_cell(table, row, COLUMN_FILE, NULL) == NULL &&
           (row->cells->len == 1 || row_find_cell(table, row, COLUMN_FIELD, "title") == NULL) &&
           pattern_matches("^(?:totals?|sum|summe|gesamt):?$|^[[(].*[])]$|^\\W+$", first);
}

void table_read(const char *path, GPtrArray *entries)
{
    static const char *const workbooks[] = {"xlsx", "xls", "ods", NULL};
    GError *error = NULL;
    g_autoptr(GPtrArray) grid = utf8_is_one_of(file_extension(path), workbooks)
                                    ? grid_read_xlsx(path, &error)
                                    : grid_read_csv(path, &error);
    if (grid == NULL) {
        entry_add(entries, path, 0)->error = error;
        return;
    }
    guint first = find_header(grid);
    if (first == grid->len) {
        log_warning("%s: no row has a heading that recto knows, such as title, id or image, so it "
                    "is not read",
                    path);
        return;
    }
    const GridRow *header = grid->pdata[first];
    g_autofree TableColumn *columns = g_new(TableColumn, header->cells->len);
    for (guint i = 0; i < header->cells->len; i++)
        columns[i] = column_recognise(grid_cell(header, i));
    Table table = {header, columns};
    if (is_manifest(&table))
        return;

    for (guint i = first + 1; i < grid->len; i++) {
        const GridRow *row = grid->pdata[i];
        if (is_furniture(&table, row))
            log_warning("%s: line %u: not a record, so it is left out", path, row->number);
        else if (!repeats_header(&table, row))
            read_row(&table, row, entry_add(entries, path, row->number));
    }
}
