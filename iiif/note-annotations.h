/* note-annotations.h: a page's comments and tags, as a list of their own on its canvas. */
#pragma once
#include "catalog/records/pages.h"
#include "iiif/resource.h"

json_t *note_annotations_build(const Iiif *iiif, const Page *page, GError **error);
