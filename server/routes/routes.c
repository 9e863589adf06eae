#include "server/routes/routes.h"

#include "catalog/records.h"

#define IMAGE "/iiif/{version:2|3}/{image}"
#define PRESENTATION "/presentation/{version:2|3}"
#define SEARCH "/search/{version:1|2}"
#define RECORD "/records/{id}"
#define FILES RECORD "/representations"

/* clang-format off */
const Route all_routes[] = {
    {"GET", IMAGE "/{region}/{size}/{rotation}/{file}", get_image, LANE_NETWORK, 0},
    {"GET", IMAGE "/info.json", get_image_info, LANE_NETWORK, 0},
    {"GET", IMAGE, get_image_service, LANE_NETWORK, 0},

    {"GET", PRESENTATION "/collection", get_collection, LANE_DOCUMENT, ROUTE_CACHED},
    {"GET", PRESENTATION "/{id}/collection", get_collection, LANE_DOCUMENT, ROUTE_CACHED},
    {"GET", PRESENTATION "/{id}/collection/{year}", get_collection, LANE_DOCUMENT, ROUTE_CACHED},
    {"GET", PRESENTATION "/{id}/manifest", get_manifest, LANE_DOCUMENT, ROUTE_CACHED},
    {"GET", PRESENTATION "/{id}/text", get_record_annotations, LANE_DOCUMENT, ROUTE_CACHED},
    {"GET", PRESENTATION "/{id}/pages/{n:#}/text", get_page_annotations, LANE_DOCUMENT, ROUTE_CACHED},
    {"GET", PRESENTATION "/{id}/pages/{n:#}/text/{article}", get_page_annotations, LANE_DOCUMENT, ROUTE_CACHED},

    {"GET", RECORD, get_record, LANE_DOCUMENT, ROUTE_PAGE},
    {"GET", RECORD "/canvas/{n:#}", get_canvas, LANE_DOCUMENT, ROUTE_CACHED},
    {"GET", RECORD "/{file:edm.xml|edm.ttl|edm.nt|edm.jsonld}", get_edm, LANE_DOCUMENT, ROUTE_CACHED},
    {"GET", RECORD "/{file:graph.xml|graph.ttl|graph.nt}", get_graph, LANE_HEAVY, 0},
    {"GET", RECORD "/text.txt", get_record_text, LANE_DOCUMENT, ROUTE_CACHED},
    {"GET", RECORD "/pages/{n:#}/{file:text.txt|alto.xml|hocr.html|fulltext.xml}", get_page_text, LANE_DOCUMENT, ROUTE_CACHED},
    {"GET", "/api/records/{id}", get_record_json, LANE_DOCUMENT, ROUTE_CACHED},

    {"GET", FILES, get_representations, LANE_DOCUMENT, ROUTE_CACHED},
    {"GET", FILES "/{name}", get_representations, LANE_DOCUMENT, ROUTE_CACHED},
    {"GET", FILES "/{name}/{versions:versions}", get_representations, LANE_DOCUMENT, ROUTE_CACHED},
    {"GET", FILES "/{name}/versions/{v:#}", get_representations, LANE_DOCUMENT, ROUTE_CACHED},
    {"GET", FILES "/{name}/versions/{v:#}/files/{file}", get_file, LANE_DOCUMENT, 0},

    {"GET", "/api/search", get_search, LANE_SEARCH, 0},
    {"GET", SEARCH "/_all", get_content_search, LANE_SEARCH, 0},
    {"GET", SEARCH "/_all/{completion:autocomplete}", get_content_search, LANE_SEARCH, 0},
    {"GET", SEARCH "/{id}", get_content_search, LANE_SEARCH, 0},
    {"GET", SEARCH "/{id}/{completion:autocomplete}", get_content_search, LANE_SEARCH, 0},

    {"GET", "/oai", answer_oai, LANE_HARVEST, 0},
    {"POST", "/oai", answer_oai, LANE_HARVEST, 0},
    {"GET", "/activity/all-changes", get_activities, LANE_DOCUMENT, ROUTE_CACHED},
    {"GET", "/activity/page/{n:#}", get_activities, LANE_DOCUMENT, ROUTE_CACHED},

    {"GET", "/", get_home_page, LANE_DOCUMENT, ROUTE_PAGE},
    {"GET", "/assets/{name}", get_asset, LANE_DOCUMENT, ROUTE_CACHED},
    {"GET", "/healthz", get_health, LANE_NETWORK, 0},
    {NULL, NULL, NULL, 0, 0},
};
/* clang-format on */

Record *route_load_record(const Request *request, GError **error)
{
    return records_load(request->app->catalog, request_param(request, "id"), error);
}

Page *route_load_page(const Request *request, GError **error)
{
    g_autoptr(Record) record = route_load_record(request, error);
    if (record == NULL)
        return NULL;
    return pages_load(request->app->catalog, record->id, request_number(request, "n"), error);
}

/* Version 2 of each API is plain JSON unless JSON-LD is asked for; version 3, the reverse. */
Response *route_answer_json_ld(const Request *request, json_t *document, int version,
                               const char *context)
{
    static const char *const plain_first[] = {MEDIA_JSON, "application/ld+json", NULL};
    static const char *const linked_first[] = {"application/ld+json", MEDIA_JSON, NULL};
    if (document == NULL)
        return NULL;
    const char *const *offers = version == 2 ? plain_first : linked_first;
    const char *type = offers[MAX(request_negotiate(request, "Accept", offers), 0)];
    gboolean is_plain = g_str_equal(type, MEDIA_JSON);
    g_autofree char *with_profile = g_strdup_printf("%s;profile=\"%s\"", type, context);

    Response *response =
        response_new_json(is_plain || version == 2 ? type : with_profile, document);
    if (is_plain)
        response_take_header(response, "Link",
                             g_strdup_printf("<%s>;rel=\"http://www.w3.org/ns/json-ld#context\";"
                                             "type=\"application/ld+json\"",
                                             context));
    return response;
}
