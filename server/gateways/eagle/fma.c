#include "server/gateways/eagle/fma.h"

#include "base/error.h"
#include "base/jsonutil.h"
#include "base/limits.h"
#include "base/utf8.h"
#include "base/xml/markup.h"
#include "server/gateways/solr/solr.h"
#include "server/http/failure.h"
#include "server/services/similar.h"
#include "server/views/search-options.h"

#define MEDIA_XML "application/xml; charset=utf-8"
#define USUAL_RESULTS 30

enum {
    CODE_OK = 200,
    CODE_NO_MATCH = 300,
    CODE_ERROR = 400,
};

/* Solr's answer for the record that has @id as its id or as an identifier. */
static Response *select_record(const Request *request, const char *id, GError **error)
{
    g_autofree char *plain = g_strdelimit(g_strdup(id), "\"\\", ' ');
    g_autofree char *query = g_strdup_printf("id:\"%s\" OR identifier:\"%s\"", plain, plain);
    g_autoptr(GPtrArray) parameters = g_ptr_array_new();
    const char *const all[] = {"q", query, "fl", "id,__result"};
    for (gsize i = 0; i < G_N_ELEMENTS(all); i++)
        g_ptr_array_add(parameters, (char *)all[i]);
    Request inner = *request;
    inner.query = parameters;
    return answer_solr_select(&inner, error);
}

Response *get_fma_metadata(Request *request, GError **error)
{
    if (!utf8_is_empty(request_query(request, "id")))
        return select_record(request, request_query(request, "id"), error);
    error_set(error, RECTO_ERROR_INVALID, "id: give the record's id or identifier");
    return NULL;
}

static void open_result(GString *xml, const json_t *hit)
{
    char score[G_ASCII_DTOSTR_BUF_SIZE];
    markup_append(xml, "<result score=\"%s\">\n",
                  g_ascii_formatd(score, sizeof score, "%.6g",
                                  json_number_value(json_object_get(hit, "score"))));
    markup_element(xml, "id", jsonutil_get_string(hit, "record"));
}

static void write_recognised(GString *xml, const Request *request, const json_t *hit)
{
    if (!json_is_true(json_object_get(hit, "recognised")))
        return;
    g_autoptr(Response) solr = select_record(request, jsonutil_get_string(hit, "record"), NULL);
    g_autofree char *text =
        g_strndup(g_bytes_get_data(solr->body, NULL), g_bytes_get_size(solr->body));
    open_result(xml, hit);
    g_string_append_printf(xml, "<metadata>\n%s</metadata>\n</result>\n",
                           strstr(text, "<response>"));
}

static void write_similar(GString *xml, const json_t *hits)
{
    if (json_array_size(hits) == 0)
        return;
    g_string_append(xml, "<results>\n");
    for (gsize i = 0; i < json_array_size(hits); i++) {
        const json_t *hit = json_array_get(hits, i);
        open_result(xml, hit);
        markup_element(xml, "thumbnail", jsonutil_get_string(hit, "thumbnail"));
        markup_element(xml, "title", jsonutil_get_string(hit, "title"));
        g_string_append(xml, "</result>\n");
    }
    g_string_append(xml, "</results>\n");
}

static json_t *search(const Request *request, GError **error)
{
    guint rows = USUAL_RESULTS;
    const char *wanted = request_query(request, "nResults");
    if (!search_options_number("nResults", utf8_is_empty(wanted) ? NULL : wanted,
                               LIMIT_SIMILAR_ROWS, &rows, error))
        return NULL;
    g_autoptr(Photo) photo = similar_read_photo(request, error);
    return photo != NULL ? similar_to_photo(request, photo, rows, error) : NULL;
}

/* Clients read the outcome from the document, so the status is 200 whatever that is. */
Response *post_fma_search(Request *request, GError **error)
{
    gboolean recognises = g_str_equal(request_param(request, "service"), "recognize");
    g_autoptr(GError) problem = NULL;
    g_autoptr(json_t) answer = search(request, &problem);
    const json_t *hits = json_object_get(answer, "hits");
    g_autoptr(GString) content = g_string_new(NULL);
    if (recognises)
        write_recognised(content, request, json_array_get(hits, 0));
    else
        write_similar(content, hits);
    int code = content->len > 0 ? CODE_OK : CODE_NO_MATCH;
    if (problem != NULL) {
        g_autofree char *message = utf8_clean_line(failure_explain(problem));
        markup_element(content, "message", message);
        code = CODE_ERROR;
    }

    const char *element = recognises ? "imageRecognition" : "imageSimilarity";
    const char *given = request_query(request, "correlationId");
    g_autofree char *correlation = utf8_clean_line(given != NULL ? given : "null");
    GString *xml = g_string_new(XML_DECLARATION);
    markup_append(xml, "<%s responseCode=\"%d\" correlationId=\"%s\">\n", element, code,
                  correlation);
    g_string_append_printf(xml, "%s</%s>\n", content->str, element);
    return response_new_text(MEDIA_XML, g_string_free(xml, FALSE));
}
