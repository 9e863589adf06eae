/* metadata-file.h: descriptions in XML, bare or in any wrapping, such as a collection or a response
 * of OAI-PMH or SRU. The formats are a table in metadata-file.c. */
#pragma once
#include "base/xml/xml-tree.h"
#include "ingest/plan/entry.h"

/* Adds an entry for each record. A file that cannot be read gives one, with the error. */
void metadata_file_read(GBytes *bytes, const char *path, GPtrArray *entries);

/* Reads the first record at or under @node, such as a METS file's dmdSec, into those of @fields
 * that have no value yet. FALSE if none there says anything. @where names the file in warnings. */
gboolean metadata_read_node(const xmlNode *node, Fields *fields, const char *where);
/* The identifier of that record, or NULL. */
char *metadata_find_identifier(const xmlNode *node);
