/* layout-json.h: a record's regions and sections as JSON, for storage and for recto's own API. */
#pragma once
#include "catalog/records/record.h"

/* [{"page", "box": [x, y, w, h], "lines": [id]}] */
json_t *regions_to_json(const GArray *regions);
void regions_from_json(Record *record, const json_t *array);

/* [{"label", "pages": [n], "sections": [...]}] */
json_t *sections_to_json(const GPtrArray *sections);
void sections_from_json(GPtrArray *sections, const json_t *array);

/* One of those lists, which it takes over, as it is stored: NULL if it is empty. */
char *layout_to_text(json_t *array);

json_t *box_to_json(Box box);
Box box_from_json(const json_t *array);
