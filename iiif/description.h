/* description.h: what collections and manifests say of their record. */
#pragma once
#include "catalog/records/pages.h"
#include "iiif/resource.h"

/* Label, metadata, rights, provider, thumbnail, date and links. */
void description_add(const Iiif *iiif, json_t *resource, const Record *record);

/* A reference to the collection or manifest of @record, with its label and date. */
json_t *description_reference(const Iiif *iiif, const Record *record, ResourceType type);
void description_add_thumbnail(const Iiif *iiif, json_t *resource, const Record *record);

/* The part @box of a page as an image of @width by @height; with its service, if that is all. */
json_t *description_image(const Iiif *iiif, const Page *page, Box box, int width, int height);

/* Whether a navDate can be in @year. IIIF's schema takes only those of RFC 3339, so none BC. */
gboolean description_has_nav_year(int year);
