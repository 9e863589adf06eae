#include "server/web/hits.h"

#include "base/address.h"
#include "catalog/layout-json.h"
#include "catalog/records.h"
#include "catalog/vocabulary.h"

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
    g_autofree char *place = box_format(box_from_json(box));
    return g_strconcat(page, "?", words, box != NULL ? "#xywh=" : NULL, place, NULL);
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

/* A saved hit may be of a record that has gone since; then only its words remain. */
static json_t *describe_hit(const Request *request, const json_t *hit, const char *words)
{
    Catalog *catalog = request->app->catalog;
    g_autoptr(Record) record = records_load(catalog, json_get_string(hit, "record"), NULL);
    if (record == NULL)
        return json_pack("{sO sO sO}", "title", json_object_get(hit, "title"), "kind",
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
    add_snippets(request, entry, record, json_object_get(hit, "snippets"), words);
    return entry;
}

void hits_add(const Request *request, json_t *values, const json_t *answer, const char *words)
{
    const json_t *hits = json_object_get(answer, "hits");
    for (gsize i = 0; i < json_array_size(hits); i++)
        json_append_to(values, "hits", describe_hit(request, json_array_get(hits, i), words));
    json_put_integer(values, "total", json_get_integer(answer, "total"));
    json_object_set_new(values, "is_one", json_boolean(json_get_integer(answer, "total") == 1));
}
