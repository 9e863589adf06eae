/* marc-title.h: where the title in a MARC record's 245 is sorted from. */
#pragma once
#include "base/xml/xml-tree.h"

/* The end of @title, the text made from @field, that counts in sorting; or NULL if the field says
 * nothing of use. Borrowed from @title. */
const char *marc_title_find_filing(const xmlNode *field, const char *title);
