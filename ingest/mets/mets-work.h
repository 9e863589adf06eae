/* mets-work.h: what a METS file is of: an issue of a title, a volume of a work, or a book. */
#pragma once
#include "ingest/mets/mets-document.h"

/* The second step of reading. Returns the logical div that is the item, or NULL. */
xmlNode *mets_read_work(Mets *mets);
