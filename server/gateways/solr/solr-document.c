#include "server/gateways/solr/solr-document.h"

#include "base/address.h"
#include "base/cleanup.h"
#include "base/jsonutil.h"
#include "base/xml/markup.h"
#include "catalog/index/document-values.h"
#include "catalog/records/pages.h"
#include "server/gateways/sized-image.h"
#include "server/gateways/solr/solr-fields.h"

#define WHOLE "__result"
#define IMAGE_URL "B1p_url"
#define TIMESTAMP "timestamp"

struct SolrFieldList {
    GStrv names;
    GPtrArray *resolved; /* For each name; NULL for a pattern, or one of those above. */
};

static gboolean is_computed(const char *name)
{
    static const char *const names[] = {WHOLE, IMAGE_URL, TIMESTAMP, FIELD_SCORE, "url", NULL};
    return g_strv_contains(names, name) || strchr(name, '*') != NULL;
}

SolrFieldList *solr_field_list_new(const SolrSelect *select, Catalog *catalog, GError **error)
{
    g_autoptr(SolrFieldList) list = g_new0(SolrFieldList, 1);
    list->names = solr_select_names(select, "fl");
    list->resolved = g_ptr_array_new_with_free_func(g_free);
    if (list->names[0] == NULL) {
        g_strfreev(list->names);
        list->names = g_strsplit("*", ",", -1);
    }
    for (char **name = list->names; *name != NULL; name++) {
        char *resolved = NULL;
        if (!is_computed(*name) && (resolved = solr_field_resolve(catalog, *name, error)) == NULL)
            return NULL;
        if (resolved != NULL && g_str_has_suffix(*name, "voc")) {
            g_free(resolved);
            resolved = solr_field_resolve_facet(catalog, *name, NULL);
        }
        g_ptr_array_add(list->resolved, resolved);
    }
    return g_steal_pointer(&list);
}

void solr_field_list_free(SolrFieldList *list)
{
    g_strfreev(list->names);
    g_ptr_array_unref(list->resolved);
    g_free(list);
}

static char *image_address(const Request *request, const Record *record)
{
    Box box;
    g_autoptr(Page) cover = pages_find_cover(request->app->catalog, record, &box);
    return cover != NULL ? sized_image_address(request->base, record, cover) : NULL;
}

char *solr_document_whole(const Request *request, const Record *record)
{
    GString *xml = g_string_new("<result>\n<header>\n");
    g_autofree char *changed = date_format_time(record->changed);
    markup_element(xml, "identifier", record->id);
    markup_element(xml, "datestamp", changed);
    g_string_append(xml, "</header>\n<metadata>\n<record>\n");

    g_autofree char *page = address_record(request->base, record->id);
    g_autofree char *thumbnail = image_address(request, record);
    markup_element(xml, "entityType", record_entity_type(record));
    markup_element(xml, "kind", kind_name(record->kind));
    markup_element(xml, "parent", record->parent_id);
    markup_element(xml, "landingPage", page);
    markup_element(xml, "thumbnail", thumbnail);
    for (guint i = 0; i < record->fields->len; i++) {
        const Field *field = fields_at(record->fields, i);
        markup_append(xml, "<field name=\"%s\"", field->name);
        if (field->language != NULL)
            markup_append(xml, " lang=\"%s\"", field->language);
        if (field->uri != NULL)
            markup_append(xml, " uri=\"%s\"", field->uri);
        markup_append(xml, ">%s</field>\n", field->value);
    }
    g_string_append(xml, "</record>\n</metadata>\n</result>");
    return g_string_free(xml, FALSE);
}

/* What fl=* gives. Our own names come last, and so are never displaced by a column's. */
static json_t *list_stored(const Request *request, const Record *record)
{
    json_t *stored = json_pack("{sn}", FIELD_ID);
    for (guint i = 0; i < record->fields->len; i++) {
        const Field *field = fields_at(record->fields, i);
        if (g_str_equal(field->name, FIELD_ID))
            continue;
        jsonutil_append_to(stored, field->name, json_string(field->value));
        g_autofree char *of_uris = g_strconcat(field->name, SUFFIX_URI, NULL);
        if (field->uri != NULL)
            jsonutil_append_to(stored, of_uris, json_string(field->uri));
    }
    jsonutil_put_string(stored, FIELD_ID, record->id);
    jsonutil_put_string(stored, FIELD_KIND, kind_name(record->kind));
    jsonutil_put_string(stored, FIELD_ENTITY_TYPE, record_entity_type(record));
    jsonutil_put_taken(stored, TIMESTAMP, date_format_time(record->changed));
    if (json_object_get(stored, "url") == NULL)
        jsonutil_put_taken(stored, "url", address_record(request->base, record->id));
    g_autofree char *image = image_address(request, record);
    if (image != NULL)
        jsonutil_put(stored, IMAGE_URL, json_pack("[s]", image));
    return stored;
}

json_t *solr_document(const Request *request, const SolrFieldList *list, const Hit *hit)
{
    json_t *document = json_object();
    g_autoptr(json_t) stored = list_stored(request, hit->record);
    for (guint i = 0; list->names[i] != NULL; i++) {
        const char *name = list->names[i];
        const char *key = NULL;
        json_t *value = NULL;
        json_object_foreach(stored, key, value)
        {
            if (g_pattern_match_simple(name, key))
                json_object_set(document, key, value);
        }
        if (g_str_equal(name, FIELD_SCORE)) {
            jsonutil_put(document, name, json_real(hit->score));
        } else if (g_str_equal(name, WHOLE)) {
            g_autofree char *whole = solr_document_whole(request, hit->record);
            jsonutil_put(document, name, json_pack("[s]", whole));
        } else if (list->resolved->pdata[i] != NULL && json_object_get(document, name) == NULL) {
            jsonutil_put(document, name, solr_field_values(hit->record, list->resolved->pdata[i]));
        }
    }
    return document;
}
