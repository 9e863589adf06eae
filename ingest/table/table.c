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

/* From each id without its format to the id as it is shown, or to NULL if rows differ in that. */
static GHashTable *index_ids(const Table *table, const GPtrArray *grid, guint first)
{
    GHashTable *ids = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = first; i < grid->len; i++) {
        const char *stored = row_find_stored_cell(table, grid->pdata[i], COLUMN_ID);
        const char *shown = row_find_cell(table, grid->pdata[i], COLUMN_ID, NULL);
        if (stored != NULL)
            g_hash_table_insert(ids, (char *)stored,
                                g_hash_table_contains(ids, stored) ? NULL : (char *)shown);
    }
    return ids;
}

/* Files, and records that are stored already, may go by 42 where the sheet shows 00042. */
static void add_other_name(Entry *entry, const char *shown, const char *stored)
{
    if (shown == NULL || g_str_equal(shown, stored))
        return;
    if (entry->other_names == NULL)
        entry->other_names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_hash_table_insert(entry->other_names, g_strdup(shown), g_strdup(stored));
}

static void name_row(const Table *table, GHashTable *ids, const GridRow *row, Entry *entry)
{
    entry->identifier = to_identifier(row_find_cell(table, row, COLUMN_ID, NULL));
    const char *parent = row_find_cell(table, row, COLUMN_PARENT, NULL);
    /* The column of parents need not have the format of the ids. */
    const char *as_id =
        parent != NULL ? g_hash_table_lookup(ids, row_find_stored_cell(table, row, COLUMN_PARENT))
                       : NULL;
    entry->parent = as_id != NULL ? g_strdup(as_id) : to_identifier(parent);
    if (row->stored == NULL)
        return;
    const char *stored = row_find_stored_cell(table, row, COLUMN_ID);
    if (stored != NULL && g_hash_table_lookup(ids, stored) != NULL)
        add_other_name(entry, entry->identifier, stored);
    add_other_name(entry, row_find_cell(table, row, COLUMN_FILE, NULL),
                   row_find_stored_cell(table, row, COLUMN_FILE));
}

static void read_row(const Table *table, GHashTable *ids, const GridRow *row, Entry *entry)
{
    guint width = table->header->cells->len;
    entry->is_row = TRUE;
    name_row(table, ids, row, entry);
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

static void read_rows(const Table *table, const GPtrArray *grid, guint first, const char *path,
                      GPtrArray *entries)
{
    g_autoptr(GHashTable) ids = index_ids(table, grid, first);
    guint before = entries->len;
    for (guint i = first; i < grid->len; i++) {
        const GridRow *row = grid->pdata[i];
        if (is_furniture(table, row))
            log_warning("%s: line %u: not a record, so it is left out", path, row->number);
        else if (!repeats_header(table, row))
            read_row(table, ids, row, entry_add(entries, path, row->number));
    }
    if (entries->len == before)
        log_warning("%s: the table has no rows below its header in line %u, so it describes "
                    "nothing; export it again with its records",
                    path, table->header->number);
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
    if (grid->len == 0) {
        log_warning("%s: the table has no rows, so it describes nothing; export it again with its "
                    "records",
                    path);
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
    if (!is_manifest(&table))
        read_rows(&table, grid, first + 1, path, entries);
}
