#include "catalog/records/records.h"

#include "base/error.h"
#include "catalog/catalog-private.h"
#include "catalog/records/layout-json.h"
#include "catalog/records/withdrawal.h"

#define WALK_BATCH 200

#define LIVE "withdrawn = 0 AND may_see(access) "
#define CHILD "SELECT 1 FROM records c WHERE c.parent = r.id AND " LIVE "AND "
#define SELECT_RECORD                                                                              \
    "SELECT id, kind, parent, position, is_part, described, overrides, regions, sections, "        \
    "serial, page_count, changed, withdrawn, "                                                     \
    "page_count > 0 OR regions IS NOT NULL OR EXISTS (" CHILD                                      \
    "c.is_part = 1 AND c.page_count > 0), "                                                        \
    "EXISTS (" CHILD "c.is_part = 0) FROM records r "

enum {
    COLUMN_ID,
    COLUMN_KIND,
    COLUMN_PARENT,
    COLUMN_POSITION,
    COLUMN_IS_PART,
    COLUMN_DESCRIBED,
    COLUMN_OVERRIDES,
    COLUMN_REGIONS,
    COLUMN_SECTIONS,
    COLUMN_SERIAL,
    COLUMN_PAGE_COUNT,
    COLUMN_CHANGED,
    COLUMN_WITHDRAWN,
    COLUMN_IS_VIEWABLE,
    COLUMN_HAS_MEMBERS,
};

#define WHERE_CHILDREN                                                                             \
    "WHERE parent = ?1 AND is_part = ?2 AND " LIVE "AND ?3 IN (year, " G_STRINGIFY(ANY_YEAR) ") "

static void read_fields(Rows *rows, int column, Fields **fields)
{
    g_autoptr(json_t) array = rows_json(rows, column);
    g_ptr_array_unref(*fields);
    *fields = fields_from_json(array);
}

static Record *read_as_stored(Rows *rows)
{
    Record *record = record_new(rows_text(rows, COLUMN_ID), KIND_OBJECT);
    kind_from_name(rows_text(rows, COLUMN_KIND), &record->kind);
    if (*rows_text(rows, COLUMN_PARENT) != '\0')
        record->parent_id = g_strdup(rows_text(rows, COLUMN_PARENT));
    record->position = rows_integer(rows, COLUMN_POSITION);
    record->is_part = rows_integer(rows, COLUMN_IS_PART) != 0;
    record->serial = rows_integer(rows, COLUMN_SERIAL);
    record->page_count = (int)rows_integer(rows, COLUMN_PAGE_COUNT);
    record->changed = rows_integer(rows, COLUMN_CHANGED);
    record->is_viewable = rows_integer(rows, COLUMN_IS_VIEWABLE) != 0;
    record->has_members = rows_integer(rows, COLUMN_HAS_MEMBERS) != 0;

    read_fields(rows, COLUMN_DESCRIBED, &record->described);
    read_fields(rows, COLUMN_OVERRIDES, &record->overrides);
    g_autoptr(json_t) regions = rows_json(rows, COLUMN_REGIONS);
    g_autoptr(json_t) sections = rows_json(rows, COLUMN_SECTIONS);
    regions_from_json(record, regions);
    sections_from_json(record->sections, sections);
    return record;
}

static Record *read_record(Rows *rows)
{
    Record *record = read_as_stored(rows);
    record_hide_withdrawn_pages(record);
    return record;
}

Record *records_load_as_stored(Catalog *catalog, const char *id)
{
    g_autoptr(Rows) rows =
        db_query(catalog_db(catalog), SELECT_RECORD "WHERE id = ?1 AND withdrawn <> ?2",
                 db_text(id), db_integer(WITHDRAWAL_PURGED));
    return rows_next(rows) ? read_as_stored(rows) : NULL;
}

Fields *records_load_defaults(Catalog *catalog)
{
    g_autoptr(Rows) rows =
        db_query(catalog_db(catalog), "SELECT value FROM settings WHERE name = 'defaults'");
    g_autoptr(json_t) defaults = rows_next(rows) ? rows_json(rows, 0) : NULL;
    return fields_from_json(defaults);
}

static Record *load_unresolved(Db *db, const char *id, GError **error)
{
    g_autoptr(Rows) rows =
        db_query(db, SELECT_RECORD "WHERE id = ?1 AND may_see(access)", db_text(id));
    if (!rows_next(rows)) {
        if (db_check(db, error))
            error_set(error, RECTO_ERROR_NOT_FOUND, "there is no record \"%s\"", id);
        return NULL;
    }
    if (rows_integer(rows, COLUMN_WITHDRAWN)) {
        error_set(error, RECTO_ERROR_GONE, "the record \"%s\" has been withdrawn", id);
        return NULL;
    }
    return read_record(rows);
}

Record *records_load(Catalog *catalog, const char *id, GError **error)
{
    return records_load_near(catalog, id, NULL, error);
}

Record *records_load_near(Catalog *catalog, const char *id, Record *near, GError **error)
{
    for (Record *known = near; known != NULL; known = known->parent) {
        if (g_str_equal(known->id, id))
            return record_ref(known);
    }
    Db *db = catalog_db(catalog);
    g_autoptr(Record) record = load_unresolved(db, id, error);
    if (record == NULL)
        return NULL;

    g_autoptr(Record) parent = NULL;
    g_autoptr(Fields) defaults = NULL;
    if (record->parent_id == NULL)
        defaults = records_load_defaults(catalog);
    else if ((parent = records_load_near(catalog, record->parent_id, near, error)) == NULL)
        return NULL;
    record_resolve(record, parent, defaults);
    return db_check(db, error) ? g_steal_pointer(&record) : NULL;
}

char *records_find_source(Catalog *catalog, const char *id)
{
    g_autoptr(Rows) rows = db_query(catalog_db(catalog),
                                    "SELECT source FROM records WHERE id = ?1 AND withdrawn <> ?2",
                                    db_text(id), db_integer(WITHDRAWAL_PURGED));
    return rows_next(rows) ? g_strdup(rows_text(rows, 0)) : NULL;
}

static DbValue parent_value(const Record *parent)
{
    return db_text(parent != NULL ? parent->id : "");
}

static GPtrArray *read_children(Catalog *catalog, Rows *rows, Record *parent, GError **error)
{
    g_autoptr(Fields) defaults = parent == NULL ? records_load_defaults(catalog) : NULL;
    g_autoptr(GPtrArray) records = g_ptr_array_new_with_free_func((GDestroyNotify)record_unref);
    while (rows_next(rows)) {
        Record *record = read_record(rows);
        record_resolve(record, parent, defaults);
        g_ptr_array_add(records, record);
    }
    return db_check(catalog_db(catalog), error) ? g_steal_pointer(&records) : NULL;
}

GPtrArray *records_list(Catalog *catalog, Children children, GError **error)
{
    g_autoptr(Rows) rows = db_query(
        catalog_db(catalog),
        SELECT_RECORD WHERE_CHILDREN "ORDER BY position, id LIMIT ?4 OFFSET ?5",
        parent_value(children.parent), db_integer(children.parts), db_integer(children.year),
        db_integer(children.limit > 0 ? children.limit : G_MAXINT64), db_integer(children.offset));
    return read_children(catalog, rows, children.parent, error);
}

gint64 records_count(Catalog *catalog, Children children, GError **error)
{
    Db *db = catalog_db(catalog);
    gint64 count = db_get_integer(db, "SELECT count(*) FROM records " WHERE_CHILDREN,
                                  parent_value(children.parent), db_integer(children.parts),
                                  db_integer(children.year));
    return db_check(db, error) ? count : -1;
}

GPtrArray *records_list_child_ids(Catalog *catalog, const Record *parent, int limit, GError **error)
{
    Db *db = catalog_db(catalog);
    g_autoptr(GPtrArray) ids = db_get_texts(db,
                                            "SELECT id FROM records WHERE parent = ?1 AND " LIVE
                                            "ORDER BY is_part, position, id LIMIT ?2",
                                            parent_value(parent), db_integer(limit));
    return db_check(db, error) ? g_steal_pointer(&ids) : NULL;
}

GArray *records_count_by_year(Catalog *catalog, const Record *parent, GError **error)
{
    Db *db = catalog_db(catalog);
    g_autoptr(GArray) counts = g_array_new(FALSE, FALSE, sizeof(YearCount));
    g_autoptr(Rows) rows = db_query(db,
                                    "SELECT year, count(*) FROM records " WHERE_CHILDREN
                                    "GROUP BY year ORDER BY year = 0, year",
                                    parent_value(parent), db_integer(FALSE), db_integer(ANY_YEAR));
    while (rows_next(rows)) {
        YearCount count = {(int)rows_integer(rows, 0), rows_integer(rows, 1)};
        g_array_append_val(counts, count);
    }
    return db_check(db, error) ? g_steal_pointer(&counts) : NULL;
}

#define SIBLINGS "WHERE parent = ?1 AND is_part = ?2 AND " LIVE

char *records_find_sibling(Catalog *catalog, const Record *record, gboolean next)
{
    static const char before[] =
        "SELECT id FROM records " SIBLINGS "AND (position, id) < (?3, ?4) AND position > 0 "
        "ORDER BY position DESC, id DESC LIMIT 1";
    static const char after[] = "SELECT id FROM records " SIBLINGS "AND (position, id) > (?3, ?4) "
                                "ORDER BY position, id LIMIT 1";
    if (record->parent_id == NULL || record->position == 0)
        return NULL;
    g_autoptr(Rows) rows =
        db_query(catalog_db(catalog), next ? after : before, db_text(record->parent_id),
                 db_integer(record->is_part), db_integer(record->position), db_text(record->id));
    return rows_next(rows) ? g_strdup(rows_text(rows, 0)) : NULL;
}

typedef struct {
    Catalog *catalog;
    RecordVisitor visit;
    gpointer data;
} Walk;

static GPtrArray *load_batch(Walk *walk, Record *parent, gboolean parts, const Record *after,
                             GError **error)
{
    g_autoptr(Rows) rows = db_query(
        catalog_db(walk->catalog),
        SELECT_RECORD SIBLINGS "AND (position, id) > (?3, ?4) ORDER BY position, id LIMIT ?5",
        parent_value(parent), db_integer(parts), db_integer(after != NULL ? after->position : -1),
        db_text(after != NULL ? after->id : ""), db_integer(WALK_BATCH));
    return read_children(walk->catalog, rows, parent, error);
}

static gboolean walk_from(Walk *walk, Record *record, GError **error);

static gboolean walk_children(Walk *walk, Record *parent, gboolean parts, GError **error)
{
    g_autoptr(Record) last = NULL;
    for (;;) {
        g_autoptr(GPtrArray) batch = load_batch(walk, parent, parts, last, error);
        if (batch == NULL)
            return FALSE;
        for (guint i = 0; i < batch->len; i++) {
            if (!walk_from(walk, batch->pdata[i], error))
                return FALSE;
        }
        if (batch->len < WALK_BATCH)
            return TRUE;
        g_clear_pointer(&last, record_unref);
        last = record_ref(batch->pdata[batch->len - 1]);
    }
}

static gboolean walk_from(Walk *walk, Record *record, GError **error)
{
    return walk->visit(record, walk->data, error) && walk_children(walk, record, TRUE, error) &&
           (!record->has_members || walk_children(walk, record, FALSE, error));
}

gboolean records_walk(Catalog *catalog, const char *id, RecordVisitor visit, gpointer data,
                      GError **error)
{
    Walk walk = {catalog, visit, data};
    if (id == NULL)
        return walk_children(&walk, NULL, FALSE, error);
    g_autoptr(Record) record = records_load(catalog, id, error);
    return record != NULL && walk_from(&walk, record, error);
}
