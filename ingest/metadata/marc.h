/* marc.h: a MARC 21 bibliographic record, as MARCXML or MarcXchange, as fields. */
#pragma once
#include "base/xml/xml-tree.h"
#include "ingest/plan/entry.h"

/* Whether the record element @node has any MARC field. */
gboolean marc_is_record(const xmlNode *node);
/* Whether it describes a work: not holdings, an authority or a record that was deleted. */
gboolean marc_is_item(const xmlNode *record);
/* Tells of the @count records in a file that were not, if there were any. */
void marc_warn_of_others(const char *path, guint count);

/* @where names the file in warnings. */
void marc_read(const xmlNode *record, Fields *fields, const char *where);
/* Such as "(DLC)11778504"; or NULL. */
char *marc_find_identifier(const xmlNode *record);
/* Adds the links to images and PDFs; or the error, if the record is in UNIMARC. */
void marc_complete(const xmlNode *record, Entry *entry);
