/* internet-archive.h: the record in an Internet Archive item's NAME_meta.xml as fields. */
#pragma once
#include "base/xml/xml-tree.h"
#include "catalog/records/fields.h"

/* Whether the metadata element @node is one: OAI-PMH and many others use that name too. */
gboolean internet_archive_is_record(const xmlNode *node);
/* @where names the file in warnings. */
void internet_archive_read(const xmlNode *record, Fields *fields, const char *where);
/* NULL if it has none. */
char *internet_archive_find_identifier(const xmlNode *record);
