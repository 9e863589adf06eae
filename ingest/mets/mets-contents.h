/* mets-contents.h: the logical structMap: articles and where they lie, or else a table of contents.
 */
#pragma once
#include "ingest/mets/mets-document.h"

/* The last step of reading. */
void mets_read_contents(Mets *mets, const xmlNode *item_div);
