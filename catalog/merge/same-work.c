#include "catalog/merge/same-work.h"

#include "base/digest.h"
#include "base/error.h"
#include "base/file.h"
#include "catalog/records/pages.h"

static gboolean refuse(const char *id, const char *other_source, GError **error)
{
    return error_set(error, RECTO_ERROR_INVALID,
                     "the id \"%s\" belongs to a different work%s%s; give this one its own with "
                     "--id, or repeat that id with --id to replace the other",
                     id, *other_source != '\0' ? ", from " : "", other_source);
}

/* Blank leaves and colour charts recur from work to work, so one shared page proves little. */
static gboolean shares_pages(Db *db, gint64 serial, gint64 stored_count, const GPtrArray *pages)
{
    g_autoptr(GHashTable) known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(Rows) rows =
        db_query(db, "SELECT image, text_digest FROM pages WHERE record = ?1", db_integer(serial));
    while (rows_next(rows)) {
        for (int column = 0; column < 2; column++) {
            if (rows_text(rows, column) != NULL)
                g_hash_table_add(known, g_strdup(rows_text(rows, column)));
        }
    }

    gint64 shared = 0;
    for (guint i = 0; i < pages->len; i++) {
        const Page *page = pages->pdata[i];
        shared += (page->image != NULL && g_hash_table_contains(known, page->image)) ||
                  (page->packed_text != NULL &&
                   g_hash_table_contains(known, digest_bytes(page->packed_text).hex));
    }
    return shared > 0 && 2 * shared >= MIN(stored_count, pages->len);
}

/* Hidden fields are recto's own notes, such as who deposited it, and say nothing of the work. */
static guint count_shown(const Fields *fields)
{
    guint count = 0;
    for (guint i = 0; i < fields->len; i++)
        count += !field_is_hidden(fields_at(fields, i));
    return count;
}

static gboolean mostly_agree(const Fields *stored, const Fields *described)
{
    guint shared = 0;
    for (guint i = 0; i < described->len; i++) {
        const Field *field = fields_at(described, i);
        shared += !field_is_hidden(field) && fields_contain(stored, field->name, field->value);
    }
    return shared > 0 && 2 * shared >= MAX(count_shown(stored), count_shown(described));
}

/* A description that has moved, and perhaps been corrected on the way. */
static gboolean is_same_description(Rows *rows, const Item *item)
{
    g_autoptr(json_t) array = rows_json(rows, 5);
    g_autoptr(Fields) stored = fields_from_json(array);
    const Fields *described = item->record->described;
    const char *title = fields_get(described, "title");
    gboolean has_same_title = title != NULL && fields_contain(stored, "title", title);
    gboolean has_same_name = g_str_equal(file_name(rows_text(rows, 1)), file_name(item->source));
    return (has_same_title || has_same_name) && mostly_agree(stored, described);
}

gboolean same_work_check(Db *db, const Item *item, GError **error)
{
    g_autoptr(Rows) rows = db_query(db,
                                    "SELECT serial, source, identity, is_implied, page_count, "
                                    "described, kind FROM records WHERE id = ?1 AND withdrawn = 0",
                                    db_text(item->record->id));
    if (!rows_next(rows) || item->is_id_given)
        return TRUE;
    const char *source = rows_text(rows, 1);
    const char *identity = rows_text(rows, 2);
    gint64 page_count = rows_integer(rows, 4);

    gboolean is_same = FALSE;
    if (rows_integer(rows, 3))
        is_same = g_str_equal(rows_text(rows, 6), kind_name(item->record->kind));
    else if (identity != NULL && item->identity != NULL)
        is_same = g_str_equal(identity, item->identity);
    else if (g_str_equal(source, item->source))
        is_same = TRUE;
    else if (page_count > 0 && item->pages->len > 0)
        is_same = shares_pages(db, rows_integer(rows, 0), page_count, item->pages);
    else
        is_same = is_same_description(rows, item);
    return is_same || refuse(item->record->id, source, error);
}

gboolean same_work_check_ancestor(Db *db, const Item *item, const Record *ancestor, GError **error)
{
    g_autoptr(Rows) rows = db_query(db,
                                    "SELECT source FROM records WHERE id = ?1 AND withdrawn = 0 "
                                    "AND kind NOT IN ('title', 'collection')",
                                    db_text(ancestor->id));
    if (!rows_next(rows) || ancestor->kind != KIND_TITLE)
        return TRUE;
    return error_set(error, RECTO_ERROR_INVALID,
                     "its title's id \"%s\" belongs to a different work, from %s; import that one "
                     "with --id, or rename this one's folder",
                     ancestor->id, rows_text(rows, 0));
}

gboolean same_work_check_part(Db *db, const Item *item, const Record *part, GError **error)
{
    g_autoptr(Rows) rows = db_query(db,
                                    "SELECT source FROM records WHERE id = ?1 AND withdrawn = 0 "
                                    "AND (parent <> ?2 OR source <> '')",
                                    db_text(part->id), db_text(item->record->id));
    return !rows_next(rows) || refuse(part->id, rows_text(rows, 0), error);
}
