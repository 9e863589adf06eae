/* iiif-reader.h: text in a IIIF annotation list (version 2) or annotation page (version 3). Its
 * boxes are on the canvas, whose size the file does not give. */
#pragma once
#include "annotations/formats/ocr-page.h"
#include "base/jsonutil.h"

/* Adds a page for each canvas that has text, or one that is blank. Comments and tags are left out.
 */
gboolean iiif_text_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error);
/* The same for a list that is inside a manifest. */
void iiif_text_read_list(const json_t *list, GPtrArray *pages);

/* The canvas that an annotation's target or a range's item names, without any fragment; or NULL.
 * @box gets the place on it, in subunits, or zeros. */
char *iiif_text_read_target(const json_t *target, Box *box);
