#include "iiif/description.h"

#include "base/address.h"
#include "base/pattern.h"
#include "base/rights.h"
#include "catalog/records/vocabulary.h"
#include "iiif/image-info.h"

#define LONGEST_THUMBNAIL_SIDE 400

/* Viewers show these values as HTML, so text that looks like markup has to be escaped as such. */
static Fields *escape_markup(const Fields *fields)
{
    Fields *escaped = fields_new();
    for (guint i = 0; i < fields->len; i++) {
        Field field = *fields_at(fields, i);
        g_autofree char *html = NULL;
        if (pattern_matches("<[a-z/!?]|^<.*>$", field.value))
            field.value = html = g_markup_printf_escaped("<span>%s</span>", field.value);
        fields_add_copy(escaped, &field);
    }
    return escaped;
}

static json_t *new_pair(const Iiif *iiif, const Fields *fields, const char *name)
{
    const char *language = vocabulary_find(name) != NULL ? "en" : NULL;
    return json_pack("{so so}", "label", resource_text(iiif, vocabulary_label(name), language),
                     "value", resource_texts(iiif, fields, name));
}

static void add_metadata(const Iiif *iiif, json_t *resource, const Fields *fields)
{
    g_autoptr(GHashTable) done = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < fields->len; i++) {
        char *name = fields_at(fields, i)->name;
        if (g_hash_table_add(done, name))
            jsonutil_append_to(resource, "metadata", new_pair(iiif, fields, name));
    }
    jsonutil_put(resource, iiif->version == 2 ? "description" : "summary",
                 resource_texts(iiif, fields, "description"));
}

static void add_rights(const Iiif *iiif, json_t *resource, const Fields *fields)
{
    const char *rights = fields_get(fields, "rights");
    const char *holder =
        fields_find(fields, "data-provider") != NULL ? "data-provider" : "provider";
    if (iiif->version == 2) {
        jsonutil_put_string(resource, "license", rights);
        jsonutil_put(resource, "attribution", resource_texts(iiif, fields, holder));
        return;
    }
    /* Version 3 allows only Creative Commons and RightsStatements.org here. */
    jsonutil_put_taken(resource, "rights", rights != NULL ? rights_canonical(rights) : NULL);
    if (fields_find(fields, holder) != NULL)
        jsonutil_put(resource, "requiredStatement", new_pair(iiif, fields, holder));
}

static void add_providers(const Iiif *iiif, json_t *resource, const Record *record)
{
    static const char *const names[] = {"data-provider", "provider"};
    const char *previous = NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        const Field *field = fields_find(record->fields, names[i]);
        if (field == NULL || g_strcmp0(field->value, previous) == 0)
            continue;
        g_autofree char *page = address_record(iiif->base, record->id);
        g_autofree char *own_id = g_strconcat(page, "#", names[i], NULL);
        jsonutil_append_to(resource, "provider",
                           json_pack("{ss ss so}", "id", field->uri != NULL ? field->uri : own_id,
                                     "type", "Agent", "label",
                                     resource_texts(iiif, record->fields, names[i])));
        previous = field->value;
    }
}

gboolean description_has_nav_year(int year)
{
    return year >= 1 && year <= 9999;
}

/* A span has its first day. The hour keeps the editions of one day in order. */
static void add_date(json_t *resource, const Record *record)
{
    if (record->date.day == 0 || !description_has_nav_year(record->date.year))
        return;
    const char *edition = record->kind == KIND_ISSUE ? fields_get(record->fields, "edition") : NULL;
    gint64 number = edition != NULL ? g_ascii_strtoll(edition, NULL, 10) : 1;
    g_autofree char *day = date_format(record->date);
    jsonutil_put_taken(resource, "navDate",
                       g_strdup_printf("%sT%02d:00:00Z", day, (int)CLAMP(number, 1, 24) - 1));
}

json_t *description_reference(const Iiif *iiif, const Record *record, ResourceType type)
{
    json_t *reference = resource_new(
        iiif, type,
        type == TYPE_MANIFEST ? address_manifest(iiif->base, iiif->version, record->id)
                              : address_collection(iiif->base, iiif->version, record->id, NULL));
    jsonutil_put(reference, "label", resource_texts(iiif, record->fields, "title"));
    add_date(reference, record);
    return reference;
}

static json_t *new_service(const Iiif *iiif, const Page *page)
{
    g_autofree char *id =
        address_page_service(iiif->base, iiif->version, page->record_id, page->number);
    if (iiif->version == 2)
        return json_pack("{ss ss ss}", "@context", image_info_context(2), "@id", id, "profile",
                         image_info_profile(2));
    return json_pack("[{ss ss ss}]", "id", id, "type", "ImageService3", "profile", "level2");
}

json_t *description_image(const Iiif *iiif, const Page *page, Box box, int width, int height)
{
    gboolean is_whole = box_equal(box, (Box){0, 0, page->width, page->height});
    g_autofree char *region = is_whole ? g_strdup("full") : box_format(box);
    g_autofree char *size = width == box.width && height == box.height
                                ? g_strdup(iiif->version == 2 ? "full" : "max")
                                : g_strdup_printf("%d,%d", width, height);
    json_t *image = resource_new(
        iiif, TYPE_IMAGE,
        address_page_image(iiif->base, iiif->version, page->record_id, page->number, region, size));
    jsonutil_put_string(image, "format", "image/jpeg");
    jsonutil_put_integer(image, "width", width);
    jsonutil_put_integer(image, "height", height);
    /* Given a service, viewers ask it for the whole page instead. */
    if (is_whole)
        jsonutil_put(image, "service", new_service(iiif, page));
    return image;
}

void description_add_thumbnail(const Iiif *iiif, json_t *resource, const Record *record)
{
    Box box;
    g_autoptr(Page) page = pages_find_cover(iiif->catalog, record, &box);
    if (page == NULL)
        return;
    /* A whole level of the pyramid, which is then sent as it is stored. */
    int level = 0;
    while (pyramid_reduce(MAX(box.width, box.height), level) > LONGEST_THUMBNAIL_SIDE)
        level++;
    json_t *image = description_image(iiif, page, box, pyramid_reduce(box.width, level),
                                      pyramid_reduce(box.height, level));
    jsonutil_put(resource, "thumbnail", iiif->version == 2 ? image : json_pack("[o]", image));
}

static void add_links(const Iiif *iiif, json_t *resource, const Record *record)
{
    resource_add_link(iiif, resource, iiif->version == 2 ? "related" : "homepage", TYPE_TEXT,
                      address_record(iiif->base, record->id), "Web page", "text/html");
    json_t *edm = resource_add_link(iiif, resource, "seeAlso", TYPE_DATASET,
                                    address_record_view(iiif->base, record->id, "edm.xml"),
                                    "Europeana Data Model record", "application/rdf+xml");
    jsonutil_put_string(edm, "profile", "http://www.europeana.eu/schemas/edm/");

    if (record->parent == NULL)
        return;
    gboolean is_in_manifest = record->is_part && record->parent->is_viewable;
    json_t *whole = description_reference(iiif, record->parent,
                                          is_in_manifest ? TYPE_MANIFEST : TYPE_COLLECTION);
    json_object_del(whole, "navDate");
    resource_set_part_of(iiif, resource, whole);
}

void description_add(const Iiif *iiif, json_t *resource, const Record *record)
{
    g_autoptr(Fields) escaped = escape_markup(record->fields);
    jsonutil_put(resource, "label", resource_texts(iiif, record->fields, "title"));
    add_metadata(iiif, resource, escaped);
    add_rights(iiif, resource, escaped);
    if (iiif->version == 3)
        add_providers(iiif, resource, record);
    add_date(resource, record);
    description_add_thumbnail(iiif, resource, record);
    add_links(iiif, resource, record);
}
