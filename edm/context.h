/* context.h: what the parts that build an EDM graph share. */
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
