/* mets-logical.h: METS files that have only a logical map. Such a map says where articles lie, and
 * is no list of pages; those are in another METS file of the work, or else just the files. */
#pragma once
#include "ingest/mets/mets-document.h"

/* Whether @mets has no physical map, and a logical one that points into pages. */
gboolean mets_is_only_logical(const Mets *mets);
/* Gives the files of @logical the numbers of the pages in its draft that have their names. FALSE
 * unless most of them have one. */
gboolean mets_match_pages(Mets *logical);
