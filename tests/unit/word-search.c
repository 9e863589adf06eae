/* Indexes that this program would not write: those of the release before, and those of an ICU with
 * another dictionary. Each test gives the terms itself. */
#include "search/word-search.h"

#include "base/varint.h"
#include "search/highlight.h"
#include "search/index/segment-writer.h"
#include "search/query/query-parser.h"

#include <string.h>

/* One segment of one small document: a block of terms, and a chunk of each stream. */
typedef struct {
    GBytes *terms;
    GBytes *chunks[STREAM_COUNT];
} Stored;

static GBytes *copy_bytes(GBytes *bytes)
{
    return g_bytes_new(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static void put_chunk(gpointer stored, gint64 segment, Stream stream, guint number, GBytes *chunk)
{
    g_assert_cmpuint(number, ==, 0);
    ((Stored *)stored)->chunks[stream] = copy_bytes(chunk);
}

static void put_terms(gpointer stored, gint64 segment, const char *first_key, GBytes *block)
{
    g_assert_null(((Stored *)stored)->terms);
    ((Stored *)stored)->terms = copy_bytes(block);
}

static void read_chunks(gpointer stored, gint64 segment, Stream stream, guint first, guint last,
                        GByteArray *into)
{
    GBytes *chunk = ((Stored *)stored)->chunks[stream];
    g_byte_array_append(into, g_bytes_get_data(chunk, NULL), g_bytes_get_size(chunk));
}

static GBytes *read_terms(gpointer stored, gint64 segment, const char *key, gboolean after)
{
    return after ? NULL : g_bytes_ref(((Stored *)stored)->terms);
}

static int compare_terms(gconstpointer a, gconstpointer b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

/* @text is terms, all different, with spaces between. */
static void write_segment(const SegmentStore *store, const Segment *segment, const char *text)
{
    g_auto(GStrv) terms = g_strsplit(text, " ", -1);
    g_autoptr(GPtrArray) sorted = g_ptr_array_new();
    for (GStrv term = terms; *term != NULL; term++)
        g_ptr_array_add(sorted, *term);
    g_ptr_array_sort(sorted, compare_terms);

    SegmentWriter *writer = segment_writer_new(store, segment);
    for (guint i = 0; i < sorted->len; i++) {
        guint number = 0;
        while (terms[number] != sorted->pdata[i])
            number++;
        g_autoptr(GString) position = g_string_new(NULL);
        varint_put(position, position_new(number, 1));
        segment_writer_add(writer, 1, 1, position->str, position->len);
        segment_writer_end_key(writer, terms[number]);
    }
    segment_writer_finish(writer);
}

static gboolean is_field(const char *name, gpointer data)
{
    return g_str_equal(name, "date") || g_str_equal(name, "year");
}

static Query *parse(const char *text)
{
    return query_parse(text, &(QuerySyntax){.is_field = is_field}, NULL);
}

static gboolean finds(const char *typed, const char *terms)
{
    Stored stored = {0};
    SegmentStore store = {&stored, put_chunk, put_terms, read_chunks, read_terms};
    Segment segment = {.serial = 1, .first_document = 1, .last_document = 1};
    write_segment(&store, &segment, terms);

    g_autoptr(SegmentReader) reader = segment_reader_new(&store, &segment);
    g_autoptr(GPtrArray) readers = g_ptr_array_new();
    g_ptr_array_add(readers, reader);
    Document documents[] = {{0}, {.flags = DOCUMENT_LIVE}};
    Index index = {.documents = documents,
                   .first_document = 1,
                   .last_document = 1,
                   .readers = readers,
                   .deadline = G_MAXINT64};
    g_autoptr(Query) query = parse(typed);
    g_autoptr(GArray) matches = word_search(&index, query, NULL);
    g_assert_no_error(index.error);
    g_assert_false(reader->is_damaged);

    g_bytes_unref(stored.terms);
    for (Stream stream = 0; stream < STREAM_COUNT; stream++)
        g_bytes_unref(stored.chunks[stream]);
    return matches->len == 1;
}

static void test_old_terms_are_found_and_shown(void)
{
    static const struct {
        const char *text, *old_terms, *typed;
    } rows[] = {
        {"Hawaiʻi Island", "hawaiʻi island", "Hawaiʻi"},
        {"Hawaiʻi Island", "hawaiʻi island", "\"Hawaiʻi island\""},
        {"Hawaiʻi Island", "hawaiʻi island", "\"island Hawaiʻi\"~1"},
        {"ʻAbd Allāh", "ʻabd allah", "ʻAb*"},
        {"Gogolʹ", "gogolʹ", "Gagolʹ~1"},
        {"Mülʹler", "mulʹler", "Mülʹler"},
        {"de l'église", "de l eglise", "\"de l'église\""},
        {"צה\"ל היום", "צה ל היום", "צה״ל"},
        {"Sm?th", "sm th", "Sm?th"},
        {"ज\u093cरूर", "ज\u093cरूर", "\u095bरूर"},
        {"അവ\u0d7b", "അവ\u0d7b", "അവ\u0d7b"},
        {"แม่น\u0e49\u0e33", "แม่น\u0e49\u0e4d\u0e32", "แม่น\u0e49\u0e33"},
        {"ปี๒๕๐๐", "ปี2500", "ปี2500"},
        {"เรือใหญ่เข้าเทียบท่าเช้านี้", "เรือใหญ่เข้าเทียบท่าเ", "เรือใหญ่เข้าเทียบท่าเช้านี้"},
        {"ໝາ", "ຫມາ", "ໝາ"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        g_test_message("%s", rows[i].typed);
        g_assert_true(finds(rows[i].typed, rows[i].old_terms));
        g_autoptr(Query) query = parse(rows[i].typed);
        g_autoptr(GArray) spans = highlight_find(query, NULL, rows[i].text);
        g_assert_cmpuint(spans->len, >, 0);
    }
}

static void test_new_documents_are_not_read_as_old(void)
{
    g_assert_true(finds("in*a", "in a"));
    g_assert_false(finds("in*a", "in a " SEGMENT_KEY_OF_NEW_TERMS));
}

static void test_a_run_is_found_however_it_was_cut(void)
{
    static const char *const letters[] = {"เ", "รื", "อ", "ใ", "ห", "ญ่", "ม", "า"};
    for (guint cuts = 0; cuts < 1 << (G_N_ELEMENTS(letters) - 1); cuts++) {
        g_autoptr(GString) terms = g_string_new(SEGMENT_KEY_OF_NEW_TERMS " ");
        for (gsize i = 0; i < G_N_ELEMENTS(letters); i++)
            g_string_append_printf(terms, "%s%s", letters[i], cuts >> i & 1 ? " " : "");
        g_assert_true(finds("เรือใหญ่มา", terms->str));
        g_assert_true(finds("ใหญ่", terms->str));
        g_assert_true(finds("เร?อใ*ญ่", terms->str));
        g_assert_true(finds("เรือใหม่มา~1", terms->str));
        g_assert_false(finds("เรือใหม่มา", terms->str));
        g_assert_false(finds("เรือมา", terms->str));
    }
}

static void test_a_date_keeps_its_signs(void)
{
    static const char *const rows[][2] = {{"year:-0043", "-0043"},
                                          {"date:-1199", "-1199"},
                                          {"date:[-1300 TO -1100]", "[-1300 TO -1100]"},
                                          {"date:1900/1912", "1900/1912"},
                                          {"date:1984?", "1984?"}};
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(rows); i++) {
        g_autoptr(GArray) pieces = query_lexer_split(rows[i / 2][0], i % 2 == 1, is_field, NULL);
        g_assert_cmpuint(pieces->len, ==, 3);
        g_assert_cmpint(g_array_index(pieces, Piece, 0).type, ==, PIECE_FIELD);
        g_assert_cmpstr(g_array_index(pieces, Piece, 1).text, ==, rows[i / 2][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/word-search/old-terms", test_old_terms_are_found_and_shown);
    g_test_add_func("/word-search/new-documents", test_new_documents_are_not_read_as_old);
    g_test_add_func("/word-search/any-cut", test_a_run_is_found_however_it_was_cut);
    g_test_add_func("/word-search/dates", test_a_date_keeps_its_signs);
    return g_test_run();
}
