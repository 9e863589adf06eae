/* text-annotations.h: a page's text as annotations on its canvas. */
#pragma once
#include "catalog/records/pages.h"
#include "iiif/resource.h"

/* @article, which limits it to that article's lines, may be NULL. @granularity is NULL for lines,
 * or any of page, block, line and word, with commas between. */
json_t *text_annotations_build(const Iiif *iiif, const Page *page, const Record *article,
                               const char *granularity, GError **error);

/* The AnnotationCollection, or in version 2 the Layer, that has a list for each page of @record. */
json_t *text_annotations_build_collection(const Iiif *iiif, const Record *record, GError **error);

/* "{canvas}#xywh=...". An empty @box means the whole page. */
char *text_annotations_target(const char *base, const Page *page, Box box);
