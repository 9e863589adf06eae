/* What comes over HTTP. The server has checked that addresses and forms are UTF-8. */
#include "base/cleanup.h"
#include "edm/oai/oai-request.h"
#include "iiif/image-request.h"
#include "iiif/sent-annotation.h"
#include "search/highlight.h"
#include "search/query/query-parser.h"
#include "server/federation/soap.h"
#include "server/http/request.h"
#include "tests/fuzz/targets.h"

#include <libxml/parser.h>

#define BASE "http://library.example"

static const char *text_of(GBytes *input)
{
    const char *text = g_bytes_get_data(input, NULL);
    return text != NULL && g_utf8_validate(text, -1, NULL) ? text : "";
}

void fuzz_image_request(GBytes *input)
{
    static const int sizes[][2] = {{1, 1}, {3001, 4000}, {200000, 7}};
    g_auto(GStrv) parts = g_strsplit(text_of(input), "/", 4);
    for (gsize i = 0; g_strv_length(parts) == 4 && i < 2 * G_N_ELEMENTS(sizes); i++) {
        ImageRequest request = {2 + (int)(i % 2), parts[0], parts[1], parts[2], parts[3]};
        Box whole = {0, 0, sizes[i / 2][0], sizes[i / 2][1]};
        Rendering rendering;
        if (!image_request_resolve(&request, whole.width, whole.height, &rendering, NULL))
            continue;
        g_assert_true(box_equal(box_intersect(rendering.region, whole), rendering.region));
        g_assert_true(!box_is_empty(rendering.region) &&
                      MIN(rendering.width, rendering.height) > 0);
        g_free(image_request_canonical(request.version, &rendering, whole.width, whole.height));
    }
}

static gboolean is_field(const char *name, gpointer data)
{
    return g_str_equal(name, "title") || g_str_equal(name, "date");
}

void fuzz_query(GBytes *input)
{
    const char *text = text_of(input);
    for (int like_solr = FALSE; like_solr <= TRUE; like_solr++) {
        QuerySyntax syntax = {
            .is_field = is_field, .stem = like_solr ? "de" : NULL, .joins_with_or = like_solr};
        g_autoptr(Query) query = query_parse(text, &syntax, NULL);
        g_autoptr(GArray) spans = query != NULL ? highlight_find(query, NULL, text) : NULL;
        for (guint i = 0; spans != NULL && i < spans->len; i++) {
            Quote quote = highlight_quote(text, g_array_index(spans, Span, i));
            g_assert_true(g_utf8_validate(quote.match, -1, NULL));
            quote_clear(&quote);
        }
    }
}

void fuzz_annotation(GBytes *input)
{
    g_autoptr(json_t) sent = json_loads(text_of(input), 0, NULL);
    Page page = {.record_id = "book", .number = 1, .width = 600, .height = 400};
    if (!json_is_object(sent) || !sent_annotation_check(sent, BASE, &page, NULL))
        return;
    Box box = {0};
    sent_annotation_is_line(sent, BASE, &page);
    if (sent_annotation_box(sent, BASE, &page, &box, NULL))
        g_assert_true(box.x >= 0 && box.x + box.width <= page.width);
    g_strfreev(sent_annotation_lines(sent, NULL));
}

static void assert_well_formed(const char *xml, gsize length)
{
    g_autoptr(xmlDoc) document = xmlReadMemory(xml, (int)length, NULL, NULL, XML_PARSE_NONET);
    g_assert_nonnull(document);
}

/* Whatever is read may be passed on to others, and must then still be XML. */
void fuzz_soap(GBytes *input)
{
    g_autoptr(FederatedQuery) query = soap_read_query(input, &(gboolean){FALSE}, NULL);
    g_autoptr(json_t) answer = soap_read_answer(input, 10, NULL);
    if (query != NULL) {
        g_autoptr(GBytes) passed_on = soap_write_query(query);
        assert_well_formed(g_bytes_get_data(passed_on, NULL), g_bytes_get_size(passed_on));
    }
    if (answer != NULL) {
        g_autoptr(FederatedQuery) plain = federated_query_new(RETRIEVAL_FULLTEXT);
        g_autofree char *written = soap_write_answer(plain, answer, TRUE);
        assert_well_formed(written, strlen(written));
    }
}

void fuzz_resumption_token(GBytes *input)
{
    g_autoptr(GPtrArray) arguments = g_ptr_array_new_with_free_func(g_free);
    g_auto(OaiRequest) request = {0};
    if (request_split_query(arguments, text_of(input)) &&
        oai_request_parse(arguments, &request, NULL))
        g_free(oai_request_token(&request));
}
