#include "catalog/records/page-files.h"

#include "catalog/catalog-private.h"
#include "catalog/records/files.h"
#include "catalog/records/page-name.h"

/* An image's key has its source's SHA-256 in it, after "images/xx/". */
#define SOURCE_OF(key) "SELECT substr(" key ", 11, 64) "
#define THE_PAGE "FROM pages WHERE record = ?1 AND number = ?2 "
#define OTHER_PAGES "FROM pages WHERE record = ?1 AND number <> ?2 "

typedef StoredFile *LoadFile(Transaction *transaction, gint64 record, int number);

/* The name of the OCR file that was last delivered for the page, or NULL. */
static char *find_ocr(Db *db, gint64 record, int number)
{
    g_autoptr(GPtrArray) page = db_get_texts(
        db,
        "SELECT source_name " THE_PAGE "AND text_digest IS NOT NULL AND source_name IS NOT NULL",
        db_integer(record), db_integer(number));
    g_autoptr(Rows) rows = db_query(
        db, "SELECT name FROM files WHERE record = ?1 AND representation = ?2 ORDER BY serial DESC",
        db_integer(record), db_text(REPRESENTATION_OCR));
    while (page->len > 0 && rows_next(rows)) {
        g_autofree char *name = page_name_of_file(rows_text(rows, 0));
        if (g_str_equal(name, page->pdata[0]))
            return g_strdup(rows_text(rows, 0));
    }
    return NULL;
}

static StoredFile *load_ocr(Transaction *transaction, gint64 record, int number)
{
    g_autofree char *name = find_ocr(transaction->db, record, number);
    return name != NULL ? files_load_latest(transaction->catalog, record, REPRESENTATION_OCR, name)
                        : NULL;
}

static StoredFile *load_master(Transaction *transaction, gint64 record, int number)
{
    g_autoptr(GPtrArray) sources =
        db_get_texts(transaction->db, SOURCE_OF("image") THE_PAGE "AND image IS NOT NULL",
                     db_integer(record), db_integer(number));
    if (sources->len == 0)
        return NULL;
    return files_load_by_digest(transaction, record, REPRESENTATION_MASTER, sources->pdata[0]);
}

static gboolean has_same_content(gconstpointer a, gconstpointer b)
{
    return g_str_equal(((const StoredFile *)a)->sha256.hex, ((const StoredFile *)b)->sha256.hex);
}

static void list_again(Transaction *transaction, gint64 record, const GArray *numbers,
                       const char *representation, LoadFile *load)
{
    g_autoptr(GPtrArray) files = files_load_current(transaction, record, representation);
    guint count = files->len;
    for (guint i = 0; i < numbers->len; i++) {
        g_autoptr(StoredFile) file = load(transaction, record, g_array_index(numbers, int, i));
        if (file != NULL && !g_ptr_array_find_with_equal_func(files, file, has_same_content, NULL))
            g_ptr_array_add(files, g_steal_pointer(&file));
    }
    if (files->len > count)
        files_save(transaction, record, representation, files);
}

void page_files_restore(Transaction *transaction, gint64 record, const GArray *numbers)
{
    list_again(transaction, record, numbers, REPRESENTATION_MASTER, load_master);
    list_again(transaction, record, numbers, REPRESENTATION_OCR, load_ocr);
}

/* Those of its present and its former images. */
static void purge_masters(Transaction *transaction, gint64 record, int number, GHashTable *masters)
{
    /* clang-format off */
    static const char query[] =
        SOURCE_OF("image") THE_PAGE "AND image IS NOT NULL UNION "
        SOURCE_OF("digest") "FROM page_digests WHERE part = 'image' "
        "AND page IN (SELECT serial " THE_PAGE ") EXCEPT "
        SOURCE_OF("image") OTHER_PAGES;
    /* clang-format on */
    g_autoptr(GPtrArray) sources =
        db_get_texts(transaction->db, query, db_integer(record), db_integer(number));
    for (guint i = 0; i < sources->len; i++) {
        g_autoptr(StoredFile) file =
            files_load_by_digest(transaction, record, REPRESENTATION_MASTER, sources->pdata[i]);
        if (file == NULL)
            continue;
        if (file->key != NULL)
            g_hash_table_add(masters, g_strdup(file->key));
        files_delete(transaction, record, file);
    }
}

void page_files_purge(Transaction *transaction, gint64 record, int number, GHashTable *masters)
{
    purge_masters(transaction, record, number, masters);
    gint64 namesakes = db_get_integer(transaction->db,
                                      "SELECT count(*) " OTHER_PAGES
                                      "AND source_name IN (SELECT source_name " THE_PAGE ")",
                                      db_integer(record), db_integer(number));
    g_autoptr(StoredFile) ocr = namesakes == 0 ? load_ocr(transaction, record, number) : NULL;
    if (ocr != NULL)
        files_delete(transaction, record, ocr);
}
