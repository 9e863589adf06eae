/* marc-binary.h: a file of MARC 21 records in ISO 2709, in UTF-8 or MARC-8. */
#pragma once
#include "ingest/plan/entry.h"

/* Adds an entry for each bibliographic record. That of a damaged one has the error. */
void marc_binary_read(GBytes *bytes, const char *path, GPtrArray *entries);
