#include "iiif/note-annotations.h"

#include "base/address.h"
#include "iiif/sent-annotation.h"
#include "iiif/text-annotations.h"
#include "iiif/web-annotation.h"

/* Version 2 gets what it has words for: the texts, and the box. */
static json_t *to_version_2(const Iiif *iiif, const Page *page, const json_t *note)
{
    json_t *annotation =
        resource_new(iiif, TYPE_ANNOTATION, g_strdup(jsonutil_get_string(note, "id")));
    gboolean is_tag = g_strcmp0(jsonutil_get_string(note, "motivation"), "tagging") == 0;
    jsonutil_put_string(annotation, "motivation", is_tag ? "oa:tagging" : "oa:commenting");
    const json_t *bodies = json_object_get(note, "body");
    for (gsize i = 0; i < MAX(json_array_size(bodies), 1); i++) {
        const char *text = jsonutil_get_string(
            json_is_array(bodies) ? json_array_get(bodies, i) : bodies, "value");
        if (text == NULL)
            text = jsonutil_get_string(note, "bodyValue");
        if (text != NULL)
            jsonutil_append_to(
                annotation, "resource",
                json_pack("{ssss}", "@type", is_tag ? "oa:Tag" : "dctypes:Text", "chars", text));
    }
    Box box = {0};
    sent_annotation_box(note, iiif->base, page, &box, NULL);
    jsonutil_put_taken(annotation, "on", text_annotations_target(iiif->base, page, box));
    return annotation;
}

json_t *note_annotations_build(const Iiif *iiif, const Page *page, GError **error)
{
    json_t *notes = web_annotation_list(iiif->catalog, iiif->base, page, MEMBERS_NOTES, error);
    if (notes == NULL)
        return NULL;
    for (gsize i = 0; iiif->version == 2 && i < json_array_size(notes); i++)
        json_array_set_new(notes, i, to_version_2(iiif, page, json_array_get(notes, i)));
    json_t *list = resource_new_document(
        iiif, TYPE_ANNOTATION_PAGE,
        address_notes(iiif->base, iiif->version, page->record_id, page->number));
    json_object_set_new(list, iiif->version == 2 ? "resources" : "items", notes);
    return list;
}
