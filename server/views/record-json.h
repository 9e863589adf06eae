/* record-json.h: a record as recto's own JSON, for the API and for the commands. */
#pragma once
#include "catalog/catalog.h"
#include "catalog/records/pages.h"
#include "catalog/records/record.h"

/* Its id, kind, title, date, parent and number of pages. */
json_t *record_json_brief(const Record *record);
/* With its fields, pages, regions, contents, children and files. Addresses need a @base. */
json_t *record_json_whole(Catalog *catalog, const char *base, const Record *record, GError **error);
/* The address of a small picture of the part @box of @page. */
char *record_json_thumbnail(const char *base, const Page *page, Box box);

/* Sets "date" if @record has one, and "date_span" too if it has more than one. */
void record_json_add_date(json_t *object, const Record *record);
