#include "catalog/merge/article-writer.h"

#include "catalog/merge/article-regions.h"
#include "catalog/merge/description.h"
#include "catalog/merge/same-work.h"
#include "catalog/records/change-log.h"
#include "catalog/records/layout-json.h"
#include "catalog/records/record-writer.h"
#include "catalog/records/structure.h"

/* The stored articles, by id. */
typedef GHashTable Articles;

static Articles *index_articles(const GPtrArray *list)
{
    Articles *articles = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < list->len; i++)
        g_hash_table_insert(articles, ((Record *)list->pdata[i])->id, list->pdata[i]);
    return articles;
}

static gboolean lies_as_before(const Record *part, const Record *stored)
{
    g_autoptr(json_t) now = regions_to_json(part->regions);
    g_autoptr(json_t) before = regions_to_json(stored->regions);
    return json_equal(now, before);
}

/* Where its lines cannot be told, it stays where it was. Returns whether that is surely right. */
static gboolean place(const Merge *merge, Record *part, const Record *stored)
{
    gboolean is_sure = article_regions_place(merge, part);
    if (is_sure || stored == NULL)
        return is_sure;
    is_sure = lies_as_before(part, stored);
    g_array_unref(part->regions);
    part->regions = g_array_ref(stored->regions);
    return is_sure;
}

static gboolean save_part(const Merge *merge, Record *part, const Record *stored, GArray *results,
                          GError **error)
{
    Db *db = merge->transaction->db;
    if (stored != NULL)
        description_keep_notes(merge->item, part, stored);
    SaveStatus status = SAVE_UNCHANGED;
    /* A part has no source of its own: it comes and goes with its parent's. */
    if (!same_work_check_part(db, merge->item, part, error) ||
        !record_writer_save(db, part, "", NULL, &status, error))
        return FALSE;
    if (status == SAVE_CREATED)
        merge_count(merge, stored != NULL ? CHANGE_ARTICLES_RESTORED : CHANGE_ARTICLES_ADDED, 1);
    gboolean is_on_changed_page = article_regions_are_on_changed_page(merge, part);
    merge_count(merge, CHANGE_ARTICLES_CHANGED, status == SAVE_UPDATED && !is_on_changed_page);
    if (status == SAVE_UNCHANGED && is_on_changed_page) {
        change_log_note(db, part->id);
        status = SAVE_UPDATED;
    }
    Saved saved = {part, status, record_count_pages(part)};
    g_array_append_val(results, saved);
    return TRUE;
}

/* Takes each of them out of @stored. */
static gboolean save_parts(const Merge *merge, Articles *stored, GArray *results, GError **error)
{
    guint guessed = 0;
    for (guint i = 0; i < merge->item->parts->len; i++) {
        Record *part = merge->item->parts->pdata[i];
        const Record *before = g_hash_table_lookup(stored, part->id);
        g_hash_table_remove(stored, part->id);
        guessed += !place(merge, part, before);
        if (!save_part(merge, part, before, results, error))
            return FALSE;
    }
    if (guessed > 0)
        item_warn(
            merge->item,
            "without the OCR files, the place of %u of its articles cannot be told: those that "
            "are stored stay where they were, and a new one takes its whole page",
            guessed);
    return TRUE;
}

/* What the delivery's structure lacks is withdrawn. Without one, every article is kept. */
static void keep_or_withdraw(const Merge *merge, const Record *article)
{
    Db *db = merge->transaction->db;
    if (structure_save(merge->transaction, article) ||
        article_regions_are_on_changed_page(merge, article))
        change_log_note(db, article->id);
    if (merge->item->parts->len == 0 && !merge->item->replaces)
        return;
    merge_count(merge, CHANGE_ARTICLES_WITHDRAWN,
                withdrawal_withdraw(db, article->id, WITHDRAWAL_NOT_DELIVERED));
    db_run(db, "UPDATE records SET withdrawn = ?2 WHERE id = ?1 AND withdrawn = ?3",
           db_text(article->id), db_integer(WITHDRAWAL_NOT_DELIVERED),
           db_integer(WITHDRAWAL_WITH_PAGES));
}

gboolean article_writer_save(Merge *merge, GArray *results, GError **error)
{
    const char *id = merge->item->record->id;
    g_autoptr(GPtrArray) list = merge->stored->pages->len > 0
                                    ? structure_list_articles(merge->transaction, id)
                                    : g_ptr_array_new();
    g_autoptr(GHashTable) others = index_articles(list);
    article_regions_refit(merge, list);
    if (!save_parts(merge, others, results, error))
        return FALSE;
    for (guint i = 0; i < list->len; i++) {
        if (g_hash_table_contains(others, ((Record *)list->pdata[i])->id))
            keep_or_withdraw(merge, list->pdata[i]);
    }

    const guint *counts = merge->item->changes.counts;
    if (counts[CHANGE_PAGES_WITHDRAWN] + counts[CHANGE_PAGES_RESTORED] > 0) {
        ArticleCounts followed = structure_follow_pages(merge->transaction, id);
        merge_count(merge, CHANGE_ARTICLES_WITHDRAWN, followed.withdrawn);
        merge_count(merge, CHANGE_ARTICLES_RESTORED, followed.restored);
    }
    return TRUE;
}
