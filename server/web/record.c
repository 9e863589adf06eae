/* The page of one record. */
#include "server/routes/routes.h"

#include "base/address.h"
#include "catalog/records.h"
#include "catalog/vocabulary.h"
#include "server/web/assets.h"
#include "server/web/page.h"

static json_t *new_link(const Request *request, const Record *record)
{
    g_autofree char *address = address_record(request->base, record->id);
    return json_pack("{ss ss}", "address", address, "title", record_title(record));
}

static void add_ancestors(const Request *request, json_t *values, const Record *record)
{
    if (record == NULL)
        return;
    add_ancestors(request, values, record->parent);
    json_append_to(values, "ancestors", new_link(request, record));
}

static void add_fields(json_t *values, const Fields *fields)
{
    for (guint i = 0; i < fields->len; i++) {
        const Field *field = fields_at(fields, i);
        json_append_to(values, "fields",
                       json_pack("{ss ss ss?}", "label", vocabulary_label(field->name), "value",
                                 field->value, "language", field->language));
    }
}

static gboolean add_articles(const Request *request, json_t *values, Record *record, GError **error)
{
    g_autoptr(GPtrArray) articles =
        records_list(request->app->catalog,
                     (Children){.parent = record, .parts = TRUE, .year = ANY_YEAR}, error);
    for (guint i = 0; articles != NULL && i < articles->len; i++)
        json_append_to(values, "articles", new_link(request, articles->pdata[i]));
    return articles != NULL;
}

Response *get_record_page(Request *request, GError **error)
{
    g_autoptr(Record) record = route_load_record(request, error);
    if (record == NULL)
        return NULL;

    g_autoptr(json_t) values =
        json_pack("{ss ss}", "id", record->id, "title", record_title(record));
    add_ancestors(request, values, record->parent);
    add_fields(values, record->fields);
    if (record->is_viewable) {
        json_put_taken(values, "manifest", address_manifest(request->base, 3, record->id));
        json_put_string(values, assets_have_viewer() ? "viewer" : "lacks_viewer", "yes");
    }
    if (record->has_members)
        json_put_taken(values, "collection",
                       address_collection(request->base, 3, record->id, NULL));
    json_put_taken(values, "edm", address_record_view(request->base, record->id, "edm.xml"));
    if (!add_articles(request, values, record, error) ||
        !page_add_members(request, values, record, error))
        return NULL;
    return page_render(request, "record", g_steal_pointer(&values));
}
