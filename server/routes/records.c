/* A record's own address, and its views as EDM, JSON and text. */
#include "server/routes/routes.h"

#include "annotations/running-text.h"
#include "base/file.h"
#include "catalog/plain-text.h"
#include "edm/edm.h"
#include "edm/rdf-writer.h"
#include "server/http/spool.h"
#include "server/record-json.h"

static const struct {
    const char *extension;
    const char *media_type;
    RdfSyntax syntax;
} syntaxes[] = {
    {"xml", "application/rdf+xml", SYNTAX_XML},
    {"ttl", "text/turtle; charset=utf-8", SYNTAX_TURTLE},
    {"nt", "application/n-triples", SYNTAX_NTRIPLES},
};

static gsize find_syntax(const char *file)
{
    gsize index = 0;
    while (!g_str_equal(syntaxes[index].extension, file_extension(file)))
        index++;
    return index;
}

Response *get_edm(Request *request, GError **error)
{
    gsize syntax = find_syntax(request_param(request, "file"));
    g_autoptr(Record) record = route_load_record(request, error);
    g_autoptr(Graph) graph = graph_new();
    Edm edm = {request->app->catalog, request->base, EDM_INGEST, graph};
    if (record == NULL || !edm_add_record(&edm, record, error))
        return NULL;
    GBytes *text = rdf_write(graph, syntaxes[syntax].syntax, error);
    return text != NULL ? response_new(200, syntaxes[syntax].media_type, text) : NULL;
}

Response *get_record(Request *request, GError **error)
{
    return get_record_page(request, error);
}

Response *get_record_json(Request *request, GError **error)
{
    g_autoptr(Record) record = route_load_record(request, error);
    json_t *whole = record != NULL
                        ? record_json_whole(request->app->catalog, request->base, record, error)
                        : NULL;
    return whole != NULL ? response_new_json(MEDIA_JSON, whole) : NULL;
}

Response *get_record_text(Request *request, GError **error)
{
    g_autoptr(Record) record = route_load_record(request, error);
    g_autoptr(Spool) spool = spool_new(request);
    if (record == NULL ||
        !plain_text_write(request->app->catalog, record, spool_write, spool, error))
        return NULL;
    return spool_finish(spool, MEDIA_TEXT, error);
}

Response *get_page_text(Request *request, GError **error)
{
    g_autoptr(Page) page = route_load_page(request, error);
    g_autoptr(PageText) text =
        page != NULL ? pages_load_text(request->app->catalog, page, NULL, error) : NULL;
    if (text == NULL)
        return NULL;
    g_autoptr(RunningText) running = running_text_new(text);
    return response_new_text(MEDIA_TEXT, g_strdup(running->text->str));
}
