/* mets-pages.h: the physical structMap: which pages there are, and the best image and text on disk
 * for each. */
#pragma once
#include "ingest/mets/mets-document.h"

/* The first step of reading. */
void mets_read_pages(Mets *mets);
