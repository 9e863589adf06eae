#include "server/federation/own-answer.h"

#include "base/address.h"
#include "base/error.h"
#include "base/jsonutil.h"
#include "base/limits.h"
#include "base/utf8.h"
#include "catalog/federation/mirror.h"
#include "catalog/records/records.h"
#include "search/query/query-parser.h"
#include "server/services/similar.h"
#include "server/views/record-json.h"
#include "server/views/search-json.h"

#define LONGEST_CONTEXT 300

gboolean own_answer_prepare(const Request *request, FederatedQuery *query, GError **error)
{
    if (query->type != RETRIEVAL_CONTENT || !g_strv_contains(photo_media_types, query->media_type))
        return TRUE;
    Photo *photo = similar_decode(request, query->content, error);
    if (photo != NULL)
        federated_query_set_photo(query, photo);
    return photo != NULL;
}

typedef struct {
    Catalog *catalog;
    const char *field; /* For words that name none. */
} Reading;

static gboolean is_field(const char *name, gpointer reading)
{
    return searcher_has_field(((const Reading *)reading)->catalog, name);
}

static Query *translate(const Piece *piece, const char *field, gpointer data, GError **error)
{
    const Reading *reading = data;
    g_autofree char *small = g_utf8_strdown(field != NULL ? field : reading->field, -1);
    return query_parse_piece(piece, small, &(QuerySyntax){0}, error);
}

static Query *read_metadata(Catalog *catalog, const GPtrArray *pairs, GError **error)
{
    g_autoptr(Query) all = query_wrap(QUERY_AND, query_new(QUERY_EVERYTHING));
    for (guint i = 0; i < pairs->len; i += 2) {
        const char *key = pairs->pdata[i];
        key += g_ascii_strncasecmp(key, "DC_", 3) == 0 ? 3 : 0;
        gboolean is_any =
            *key == '\0' || *key == '@' || g_str_equal(key, FEDERATED_QUERY_ANY_FIELD);
        Reading reading = {catalog, is_any ? FIELD_DESCRIPTION : key};
        QuerySyntax syntax = {.is_field = is_field, .data = &reading, .translate = translate};
        Query *one = query_parse(pairs->pdata[i + 1], &syntax, error);
        if (one == NULL)
            return NULL;
        query_add(all, one);
    }
    return g_steal_pointer(&all);
}

/* @within is the id of a collection, or NULL. */
static json_t *search_words(const Request *request, Catalog *catalog, const FederatedQuery *query,
                            guint start, const char *within, GError **error)
{
    g_autoptr(SearchOptions) options =
        search_options_read(query->parameters, request->app->thesaurus, error);
    g_autoptr(Query) conditions = NULL;
    if (options == NULL || (query->type != RETRIEVAL_FULLTEXT &&
                            (conditions = read_metadata(catalog, query->metadata, error)) == NULL))
        return NULL;
    Search *search = &options->search;
    search->query = conditions;
    search->text = federated_query_get(query, FEDERATED_QUERY_TEXT) != NULL
                       ? federated_query_get(query, FEDERATED_QUERY_TEXT)
                       : "";
    search->start = start;
    search->rows = query->start + query->count - start;
    search->sort[0] = (SortKey){NULL, FALSE};
    if (query->sort != NULL)
        search->sort[0] = (SortKey){query->sort + (*query->sort == '-'), *query->sort == '-'};
    if (within != NULL)
        g_ptr_array_add(search->filters, value_test_new_equal(FIELD_COLLECTION, within));
    options->snippets = 1;
    return search_json_answer(catalog, request->base, options, error);
}

static void add_context(json_t *hit, const Record *record)
{
    const json_t *snippet = json_array_get(json_object_get(hit, "snippets"), 0);
    const char *description = fields_get(record->fields, "description");
    if (snippet != NULL && g_strcmp0(jsonutil_get_string(snippet, "field"), "title") != 0)
        jsonutil_put_taken(hit, "context",
                           g_strconcat(jsonutil_get_string(snippet, "before"),
                                       jsonutil_get_string(snippet, "match"),
                                       jsonutil_get_string(snippet, "after"), NULL));
    else if (description != NULL)
        jsonutil_put_taken(hit, "context", utf8_shorten(description, LONGEST_CONTEXT));
}

static void add_links(const Request *request, json_t *hit, const Record *record)
{
    int number = (int)jsonutil_get_integer(hit, "page");
    gboolean is_page = number != 0 && record->regions->len == 0;
    jsonutil_put_taken(hit, "address",
                       is_page ? address_page(request->base, record->id, number)
                               : address_record(request->base, record->id));
    Box box = {0};
    g_autoptr(Page) page = is_page ? pages_load(request->app->catalog, record->id, number, NULL)
                                   : pages_find_cover(request->app->catalog, record, &box);
    if (page != NULL && page->image != NULL)
        jsonutil_put_taken(
            hit, "thumbnail",
            record_json_thumbnail(request->base, page,
                                  is_page ? (Box){0, 0, page->width, page->height} : box));
}

static json_t *search_pictures(const Request *request, const FederatedQuery *query, guint start,
                               GError **error)
{
    if (query->photo == NULL) {
        error_set(error, RECTO_ERROR_INVALID, "no engine here takes %s", query->media_type);
        return NULL;
    }
    json_t *answer = similar_to_photo(request, query->photo,
                                      MIN(query->start + query->count, LIMIT_SIMILAR_ROWS), error);
    json_t *hits = json_object_get(answer, "hits");
    if (answer != NULL)
        jsonutil_put_integer(answer, "total", (gint64)json_array_size(hits));
    for (guint i = 0; i < start; i++)
        json_array_remove(hits, 0);
    return answer;
}

json_t *own_answer(const Request *request, const FederatedQuery *query, guint start, GError **error)
{
    Catalog *catalog = request->app->catalog;
    g_autoptr(Snapshot) snapshot = catalog_snapshot(catalog);
    g_autoptr(json_t) answer = query->type == RETRIEVAL_CONTENT
                                   ? search_pictures(request, query, start, error)
                                   : search_words(request, catalog, query, start, NULL, error);
    const json_t *hits = json_object_get(answer, "hits");
    for (gsize i = 0; i < json_array_size(hits); i++) {
        json_t *hit = json_array_get(hits, i);
        g_autoptr(Record) record = records_load(catalog, jsonutil_get_string(hit, "record"), error);
        if (record == NULL)
            return NULL;
        add_context(hit, record);
        add_links(request, hit, record);
    }
    return g_steal_pointer(&answer);
}

json_t *own_answer_from_mirror(const Request *request, const FederatedQuery *query,
                               const Repository *repository, GError **error)
{
    Catalog *mirror = request->app->mirror;
    g_autoptr(Snapshot) snapshot = catalog_snapshot(mirror);
    g_autofree char *collection = mirror_collection(repository);
    g_autoptr(json_t) answer = search_words(request, mirror, query, 0, collection, error);
    const json_t *hits = json_object_get(answer, "hits");
    for (gsize i = 0; i < json_array_size(hits); i++) {
        json_t *hit = json_array_get(hits, i);
        g_autoptr(Record) record = records_load(mirror, jsonutil_get_string(hit, "record"), error);
        if (record == NULL)
            return NULL;
        const char *page = record_get_hidden(record, FIELD_OWNER_PAGE);
        add_context(hit, record);
        jsonutil_put_string(hit, "address", page != NULL ? page : repository->address);
        jsonutil_put_string(hit, "record", record_get_hidden(record, FIELD_OWNER_ID));
        if (record->is_untitled)
            jsonutil_put_string(hit, "title", record_get_hidden(record, FIELD_OWNER_ID));
        json_object_del(hit, "parent");
        json_object_del(hit, "kind");
    }
    return g_steal_pointer(&answer);
}
