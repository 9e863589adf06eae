/* document.h: a IIIF manifest or collection, of version 2 or 3, from a file or a web address. */
#pragma once
#include "base/jsonutil.h"
#include "ingest/delivery/locate.h"
#include "ingest/plan/planner.h"

typedef struct {
    Locator locator; /* For the links in it. */
    char *source;    /* Its public path, or its address. */
    GBytes *bytes;
    json_t *root;

    char *path;
    Folder *folder;   /* If it is local. */
    Delivery *remote; /* If it was fetched. */
} IiifDocument;

IiifDocument *iiif_document_read(Delivery *delivery, const Folder *folder, const SourceFile *file,
                                 GError **error);
/* @url is a link in a file of @from. */
IiifDocument *iiif_document_fetch(const Planner *planner, const Delivery *from, const char *url,
                                  GError **error);
void iiif_document_free(IiifDocument *document);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(IiifDocument, iiif_document_free)
