#include "server/web/hits.h"

#include "base/address.h"
#include "catalog/federation/repositories.h"
#include "catalog/records/layout-json.h"
#include "catalog/records/records.h"
#include "catalog/records/vocabulary.h"

#define PICTURE_SIDE 500

static json_t *describe_clipping(const json_t *snippet)
{
    const json_t *boxes = json_object_get(snippet, "boxes");
    json_t *clipping = show_box(box_from_json(json_object_get(snippet, "region")));
    json_put_string(clipping, "src", json_get_string(snippet, "image"));
    for (gsize i = 0; i < json_array_size(boxes); i++)
        json_append_to(clipping, "marks", show_box(box_from_json(json_array_get(boxes, i))));
    return clipping;
}

static char *address_of_snippet(const Request *request, const Record *record, const json_t *snippet,
                                const char *words)
{
    int number = (int)json_get_integer(snippet, "page");
    if (number == 0)
        return address_record(request->base, record->id);
    g_autofree char *page = address_page(
        request->base, record->regions->len > 0 ? record->parent_id : record->id, number);
    const json_t *box = json_array_get(json_object_get(snippet, "boxes"), 0);
    g_autofree char *xywh = box_format(box_from_json(box));
    return g_strconcat(page, "?", words, box != NULL ? "#xywh=" : NULL, xywh, NULL);
}

static void add_snippets(const Request *request, json_t *entry, const Record *record,
                         const json_t *snippets, const char *words)
{
    for (gsize i = 0; i < json_array_size(snippets); i++) {
        json_t *snippet = json_copy(json_array_get(snippets, i));
        const char *field = json_get_string(snippet, "field");
        json_put_string(snippet, "field_label", field != NULL ? vocabulary_label(field) : NULL);
        if (i == 0)
            json_put_taken(entry, "address", address_of_snippet(request, record, snippet, words));
        if (i == 0 && json_get_string(snippet, "image") != NULL)
            json_put(entry, "clipping", describe_clipping(snippet));
        /* The title stands just above. */
        if (g_strcmp0(field, "title") != 0)
            json_append_to(entry, "snippets", json_incref(snippet));
        json_decref(snippet);
    }
}

static void add_recognised(const Request *request, json_t *entry, const Page *page,
                           const json_t *hit)
{
    Box whole = {0, 0, page->width, page->height};
    Box region = box_from_json(json_object_get(hit, "region"));
    json_t *clipping = show_picture(request, page, whole, PICTURE_SIDE, PICTURE_SIDE);
    json_object_update_new(clipping, show_box(whole));
    /* A mark over nearly all of it would only hide it. */
    gboolean is_marked = !box_is_empty(region) && 2 * box_area(region) < box_area(whole);
    if (is_marked)
        json_append_to(clipping, "marks", show_box(region));
    json_put(entry, "clipping", clipping);
    json_object_set(entry, "recognised", json_object_get(hit, "recognised"));
    g_autofree char *address = address_page(request->base, page->record_id, page->number);
    g_autofree char *xywh = box_format(region);
    if (is_marked || page->number > 1)
        json_put_taken(entry, "address",
                       g_strconcat(address, is_marked ? "#xywh=" : NULL, xywh, NULL));
}

/* Without a picture, since our pages fetch nothing from another host. */
static json_t *describe_foreign(const json_t *hit, const json_t *repositories)
{
    json_t *entry =
        json_pack("{sb ss ss? ss? ss? sb ss}", "is_foreign", TRUE, "title",
                  json_get_string(hit, "title"), "address", json_get_string(hit, "address"),
                  "context", json_get_string(hit, "context"), "date", json_get_string(hit, "date"),
                  "recognised", json_is_true(json_object_get(hit, "recognised")), "kind", "");
    for (gsize i = 0; i < json_array_size(repositories); i++) {
        const json_t *repository = json_array_get(repositories, i);
        if (g_str_equal(json_get_string(repository, "id"), json_get_string(hit, "repository")))
            json_put_string(entry, "owner", json_get_string(repository, "title"));
    }
    return entry;
}

/* A saved hit may be of a record that has gone since; then only its words remain. */
static json_t *describe_hit(const Request *request, const json_t *hit, const char *words)
{
    Catalog *catalog = request->app->catalog;
    g_autoptr(Record) record = records_load(catalog, json_get_string(hit, "record"), NULL);
    if (record == NULL)
        return json_pack("{sO sO sO?}", "title", json_object_get(hit, "title"), "kind",
                         json_object_get(hit, "kind"), "snippets",
                         json_object_get(hit, "snippets"));
    json_t *entry = show_card(request, record);
    json_put_string(entry, "title", json_get_string(hit, "title"));
    if (record->is_part) {
        json_put(entry, "within", show_link(request, record->parent));
        json_put_taken(entry, "article", address_record(request->base, record->id));
    }
    int number = (int)json_get_integer(hit, "page");
    g_autoptr(Page) page =
        number != 0 ? pages_load(catalog, record->regions->len > 0 ? record->parent_id : record->id,
                                 number, NULL)
                    : NULL;
    json_put_string(entry, "page_label", page != NULL ? page->label : NULL);
    if (page != NULL && page->image != NULL && json_object_get(hit, "recognised") != NULL)
        add_recognised(request, entry, page, hit);
    add_snippets(request, entry, record, json_object_get(hit, "snippets"), words);
    return entry;
}

void hits_add(const Request *request, json_t *values, const json_t *answer, const char *words)
{
    const json_t *hits = json_object_get(answer, "hits");
    const json_t *repositories = json_object_get(answer, "repositories");
    for (gsize i = 0; i < json_array_size(hits); i++) {
        const json_t *hit = json_array_get(hits, i);
        const char *owner = json_get_string(hit, "repository");
        gboolean is_own = owner == NULL || g_str_equal(owner, REPOSITORY_LOCAL);
        json_append_to(values, "hits",
                       is_own ? describe_hit(request, hit, words)
                              : describe_foreign(hit, repositories));
    }
    for (gsize i = 0; i < json_array_size(repositories); i++) {
        if (json_get_string(json_array_get(repositories, i), "error") != NULL)
            json_append_to(values, "absent", json_incref(json_array_get(repositories, i)));
    }
    json_put_integer(values, "total", json_get_integer(answer, "total"));
    json_object_set_new(values, "is_one", json_boolean(json_get_integer(answer, "total") == 1));
}
