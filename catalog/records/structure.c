#include "catalog/records/structure.h"

#include "catalog/records/change-log.h"
#include "catalog/records/layout-json.h"
#include "catalog/records/records.h"
#include "catalog/records/withdrawal.h"

GPtrArray *structure_list_articles(Transaction *transaction, const char *id)
{
    /* In two halves, since each has an index of its own. */
    g_autoptr(GPtrArray) ids = db_get_texts(
        transaction->db,
        "SELECT id FROM records WHERE parent = ?1 AND is_part = 1 AND withdrawn = 0 AND source = "
        "'' "
        "UNION ALL SELECT id FROM records WHERE parent = ?1 AND withdrawn > 1 AND source = ''",
        db_text(id));
    GPtrArray *articles = g_ptr_array_new_with_free_func((GDestroyNotify)record_unref);
    for (guint i = 0; i < ids->len; i++) {
        Record *article = records_load_as_stored(transaction->catalog, ids->pdata[i]);
        if (article != NULL)
            g_ptr_array_add(articles, article);
    }
    return articles;
}

gboolean structure_save(Transaction *transaction, const Record *record)
{
    g_autofree char *regions = layout_to_text(regions_to_json(record->regions));
    g_autofree char *sections = layout_to_text(sections_to_json(record->sections));
    gboolean has_changed =
        db_run(transaction->db,
               "UPDATE records SET regions = ?2, sections = ?3 WHERE id = ?1 AND "
               "(regions IS DISTINCT FROM ?2 OR sections IS DISTINCT FROM ?3)",
               db_text(record->id), db_text(regions), db_text(sections)) > 0;
    if (has_changed)
        change_log_note(transaction->db, record->id);
    return has_changed;
}

/* Gives @number its sign, and returns whether the page is live. */
static gboolean mark_page(int *number, GHashTable *live)
{
    gboolean is_live = g_hash_table_contains(live, GINT_TO_POINTER(ABS(*number)));
    *number = is_live ? ABS(*number) : -ABS(*number);
    return is_live;
}

static void mark_sections(const GPtrArray *sections, GHashTable *live)
{
    for (guint i = 0; i < sections->len; i++) {
        const Section *section = sections->pdata[i];
        for (guint j = 0; j < section->pages->len; j++)
            mark_page(&g_array_index(section->pages, int, j), live);
        mark_sections(section->children, live);
    }
}

static void follow_with_article(Transaction *transaction, Record *article, GHashTable *live,
                                ArticleCounts *counts)
{
    gboolean is_seen = article->regions->len == 0;
    for (guint i = 0; i < article->regions->len; i++)
        is_seen |= mark_page(&g_array_index(article->regions, Region, i).page, live);
    structure_save(transaction, article);

    Db *db = transaction->db;
    if (!is_seen)
        counts->withdrawn += withdrawal_withdraw(db, article->id, WITHDRAWAL_WITH_PAGES);
    else if (withdrawal_of(db, article->id) == WITHDRAWAL_WITH_PAGES)
        counts->restored += withdrawal_undo(db, article->id);
}

ArticleCounts structure_follow_pages(Transaction *transaction, const char *id)
{
    ArticleCounts counts = {0};
    g_autoptr(Record) record = records_load_as_stored(transaction->catalog, id);
    if (record == NULL)
        return counts;
    g_autoptr(GHashTable) live = g_hash_table_new(NULL, NULL);
    g_autoptr(Rows) rows =
        db_query(transaction->db, "SELECT number FROM pages WHERE record = ?1 AND withdrawn_at = 0",
                 db_integer(record->serial));
    while (rows_next(rows))
        g_hash_table_add(live, GINT_TO_POINTER(rows_integer(rows, 0)));

    mark_sections(record->sections, live);
    structure_save(transaction, record);
    g_autoptr(GPtrArray) articles = structure_list_articles(transaction, id);
    for (guint i = 0; i < articles->len; i++)
        follow_with_article(transaction, articles->pdata[i], live, &counts);
    return counts;
}
