#include "catalog/index/indexer.h"

#include "base/digest.h"
#include "base/error.h"
#include "base/limits.h"
#include "base/log.h"
#include "base/varint.h"
#include "catalog/catalog-private.h"
#include "catalog/index/document-texts.h"
#include "catalog/index/document-values.h"
#include "catalog/index/segments.h"
#include "catalog/records/records.h"
#include "search/query/query.h"

/* Between one value and the next, so that no phrase or window runs over both. */
#define VALUE_GAP (LIMIT_QUERY_SLOP + 1)

struct Indexer {
    Catalog *catalog;
    Db *db;
    DocumentTexts *texts;
    GHashTable *field_names; /* Those that are known to be stored. */
    gboolean has_removed;

    SegmentBuilder *builder;               /* NULL while it would be empty. */
    guint32 first_document, last_document; /* In it. */
};

Indexer *indexer_new(Transaction *transaction)
{
    Indexer *indexer = g_new0(Indexer, 1);
    indexer->catalog = transaction->catalog;
    indexer->db = transaction->db;
    indexer->texts = document_texts_new(transaction->catalog);
    indexer->field_names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return indexer;
}

void indexer_free(Indexer *indexer)
{
    document_texts_free(indexer->texts);
    g_hash_table_unref(indexer->field_names);
    g_clear_pointer(&indexer->builder, segment_builder_free);
    g_free(indexer);
}

void indexer_finish(Indexer *indexer)
{
    if (indexer->has_removed)
        segments_drop_empty(indexer->db);
    if (indexer->builder != NULL)
        segments_add(indexer->db, indexer->builder, indexer->first_document,
                     indexer->last_document);
    g_clear_pointer(&indexer->builder, segment_builder_free);
    indexer->has_removed = FALSE;
}

/* @documents holds their numbers, as text. Takes it over. */
static void remove_documents(Indexer *indexer, GPtrArray *documents)
{
    for (guint i = 0; i < documents->len; i++) {
        DbValue document = db_integer(g_ascii_strtoll(documents->pdata[i], NULL, 10));
        db_run(indexer->db, "INSERT INTO unit_removals (unit) VALUES (?1)", document);
        db_run(indexer->db, "DELETE FROM units WHERE serial = ?1", document);
        indexer->has_removed = TRUE;
    }
    g_ptr_array_unref(documents);
}

void indexer_remove(Indexer *indexer, const char *id)
{
    remove_documents(indexer, db_get_texts(indexer->db,
                                           "SELECT u.serial FROM records r JOIN units u "
                                           "ON u.record = r.serial WHERE r.id = ?1",
                                           db_text(id)));
}

/* A document on its way into the index. */
typedef struct {
    const Record *record;
    int page;
    GBytes *detail;
    gint64 digest;
} Draft;

static gint64 digest_of(GBytes *detail, const char *text)
{
    g_autofree char *both = g_strconcat(digest_bytes(detail).hex, digest_text(text).hex, NULL);
    Sha256 digest = digest_text(both);
    digest.hex[15] = '\0';
    return g_ascii_strtoll(digest.hex, NULL, 16);
}

/* Whether the index has @draft already. If it has an older form, that is removed. */
static gboolean is_current(Indexer *indexer, const Draft *draft)
{
    g_autoptr(Rows) rows =
        db_query(indexer->db, "SELECT digest, serial FROM units WHERE record = ?1 AND page = ?2",
                 db_integer(draft->record->serial), db_integer(draft->page));
    if (!rows_next(rows))
        return FALSE;
    if (rows_integer(rows, 0) == draft->digest)
        return TRUE;
    GPtrArray *outdated = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(outdated, g_strdup(rows_text(rows, 1)));
    g_clear_pointer(&rows, rows_free);
    remove_documents(indexer, outdated);
    return FALSE;
}

static guint32 add_document(Indexer *indexer, const Draft *draft, const Tokens *text,
                            guint other_words)
{
    if (indexer->builder != NULL && segment_builder_is_full(indexer->builder))
        indexer_finish(indexer);
    guint32 document =
        db_get_integer(indexer->db,
                       "INSERT INTO units (record, page, length, has_text, digest, detail) "
                       "VALUES (?1, ?2, ?3, ?4, ?5, ?6) RETURNING serial",
                       db_integer(draft->record->serial), db_integer(draft->page),
                       db_integer(text->word_count + other_words), db_integer(text->word_count > 0),
                       db_integer(draft->digest), db_bytes(draft->detail));
    if (indexer->builder == NULL) {
        indexer->builder = segment_builder_new();
        indexer->first_document = document;
    }
    indexer->last_document = MAX(document, indexer->last_document);
    segment_builder_add(indexer->builder, document, NULL, text, 0);
    return document;
}

static void note_field_name(Indexer *indexer, const char *name)
{
    if (g_hash_table_add(indexer->field_names, g_strdup(name)))
        db_run(indexer->db, "INSERT INTO field_names VALUES (?1) ON CONFLICT DO NOTHING",
               db_text(name));
}

static void add_record_document(Indexer *indexer, const Draft *draft, const char *text)
{
    const Fields *fields = draft->record->fields;
    g_autoptr(Tokens) text_tokens = tokens_new(text);
    g_autoptr(GPtrArray) values = g_ptr_array_new_with_free_func((GDestroyNotify)tokens_free);
    guint words = 0;
    for (guint i = 0; i < fields->len; i++) {
        Tokens *tokens = tokens_new(fields_at(fields, i)->value);
        g_ptr_array_add(values, tokens);
        words += document_values_is_searched(draft->record, fields_at(fields, i))
                     ? tokens->word_count
                     : 0;
    }
    guint32 document = add_document(indexer, draft, text_tokens, words);
    guint32 first_word = text_tokens->word_count + VALUE_GAP;
    for (guint i = 0; i < fields->len; i++) {
        const Tokens *tokens = values->pdata[i];
        g_autofree char *name = document_values_name(fields_at(fields, i)->name);
        note_field_name(indexer, name);
        segment_builder_add(indexer->builder, document, name, tokens, first_word);
        g_autofree char *second_name = document_values_name_with_language(fields_at(fields, i));
        if (second_name != NULL) {
            note_field_name(indexer, second_name);
            segment_builder_add(indexer->builder, document, second_name, tokens, first_word);
        }
        if (document_values_is_searched(draft->record, fields_at(fields, i))) {
            segment_builder_add(indexer->builder, document, NULL, tokens, first_word);
            segment_builder_add(indexer->builder, document, FIELD_DESCRIPTION, tokens, first_word);
        }
        first_word += tokens->word_count + VALUE_GAP;
    }
}

/* A damaged text must not stop every change to its record, least of all the import that mends it.
 */
static Passage *or_empty(Passage *passage, const Record *record, const GError *problem)
{
    if (passage != NULL)
        return passage;
    log_warning("%s: %s", record->id, problem->message);
    return passage_new();
}

static void update_record_document(Indexer *indexer, const Record *record)
{
    g_autoptr(GError) problem = NULL;
    Passage *loaded = document_texts_of_record(indexer->texts, record, &problem);
    g_autoptr(Passage) passage = or_empty(loaded, record, problem);
    g_autoptr(GBytes) values = document_values_pack(record);
    g_autoptr(GString) content = g_string_new(passage->text->str);
    for (guint i = 0; i < record->fields->len; i++) {
        const Field *field = fields_at(record->fields, i);
        g_string_append_c(content, document_values_is_searched(record, field) ? '\1' : '\2');
        g_string_append(content, field->value);
    }
    Draft draft = {record, 0, values, digest_of(values, content->str)};
    if (!is_current(indexer, &draft))
        add_record_document(indexer, &draft, passage->text->str);
}

static GBytes *list_taken_lines(const GPtrArray *articles, int page)
{
    GString *ids = g_string_new(NULL);
    for (guint i = 0; i < articles->len; i++) {
        g_autoptr(GArray) lines = record_lines_on_page(articles->pdata[i], page);
        for (guint j = 0; j < lines->len; j++)
            varint_put(ids, g_array_index(lines, guint, j));
    }
    return g_string_free_to_bytes(ids);
}

static void update_page_document(Indexer *indexer, const Record *record, const Page *page,
                                 const GPtrArray *articles)
{
    g_autoptr(GBytes) taken = list_taken_lines(articles, page->number);
    Draft draft = {record, page->number, taken, digest_of(taken, page->text_version)};
    if (is_current(indexer, &draft))
        return;
    g_autoptr(GError) problem = NULL;
    Passage *loaded = document_texts_of_page(indexer->texts, record, page->number, taken, &problem);
    g_autoptr(Passage) passage = or_empty(loaded, record, problem);
    g_autoptr(Tokens) tokens = tokens_new(passage->text->str);
    add_document(indexer, &draft, tokens, 0);
}

gboolean indexer_update(Indexer *indexer, const Record *record, GError **error)
{
    update_record_document(indexer, record);
    remove_documents(indexer,
                     db_get_texts(indexer->db,
                                  "SELECT serial FROM units u WHERE record = ?1 AND page > 0 "
                                  "AND NOT EXISTS (SELECT 1 FROM pages p JOIN page_texts t "
                                  "ON t.page = p.serial WHERE record = ?1 AND number = u.page "
                                  "AND withdrawn_at = 0)",
                                  db_integer(record->serial)));
    if (record->page_count == 0)
        return db_check(indexer->db, error);

    Children parts = {.parent = (Record *)record, .parts = TRUE, .year = ANY_YEAR};
    g_autoptr(GPtrArray) articles = records_list(indexer->catalog, parts, error);
    g_autoptr(GPtrArray) pages =
        articles != NULL ? pages_list(indexer->catalog, record, error) : NULL;
    for (guint i = 0; pages != NULL && i < pages->len; i++) {
        if (((Page *)pages->pdata[i])->has_text)
            update_page_document(indexer, record, pages->pdata[i], articles);
    }
    return pages != NULL && db_check(indexer->db, error);
}

static gpointer on_begin(Transaction *transaction)
{
    return indexer_new(transaction);
}

static gboolean on_change(gpointer indexer, const RecordChange *change, GError **error)
{
    if (change->record != NULL)
        return indexer_update(indexer, change->record, error);
    indexer_remove(indexer, change->id);
    return TRUE;
}

static void on_finish(gpointer indexer)
{
    indexer_finish(indexer);
}

const Subscriber indexer_subscriber = {
    .begin = on_begin,
    .update = on_change,
    .finish = on_finish,
    .free = (GDestroyNotify)indexer_free,
};
