/* edm.h: a record in the Europeana Data Model. Nothing is said that the catalogue does not hold. */
#pragma once
#include "catalog/catalog.h"
#include "catalog/records/record.h"
#include "edm/graph.h"

typedef enum {
    EDM_INGEST, /* Only what Europeana's ingest keeps. */
    EDM_FULL,   /* With the terms of the full-text model that it would discard. */
} EdmProfile;

/* What a graph is built from and for. */
typedef struct {
    Catalog *catalog;
    const char *base;
    EdmProfile profile;
    Graph *graph;
} Edm;

/* Adds the object, its aggregation, its web resources and its contextual entities. */
gboolean edm_add_record(const Edm *edm, Record *record, GError **error);
