/* harvest.h: taking all the records of an OAI-PMH endpoint, a page at a time. */
#pragma once
#include "ingest/fetch/downloads.h"

typedef struct Harvest Harvest;

/* Whether @document is an endpoint's answer to anything but GetRecord. */
gboolean harvest_is_answer(const SourceFile *document);

/* @url may give `metadataPrefix`, `set`, `from` and `until`. Without the first, the richest format
 * is chosen that recto reads. NULL if it is no endpoint. */
Harvest *harvest_new(Downloads *downloads, const char *url);
void harvest_free(Harvest *harvest);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Harvest, harvest_free)

/* Its address without any parameter of OAI-PMH. Borrowed. */
const char *harvest_get_endpoint(const Harvest *harvest);
/* The next page, and what its links are relative to. NULL, without an error, after the last. */
SourceFile *harvest_next(Harvest *harvest, Link *base, GError **error);
