/* metadata-tier.h: the three scores of which Europeana's metadata tier is the lowest. */
#pragma once
#include "edm/graph.h"

/* Each is 0 for none, then 1 to 3 for A to C. */
typedef struct {
    int languages, enabling, entities;
} MetadataScores;

/* @object is the URI of the ProvidedCHO in @graph. */
MetadataScores metadata_tier_score(const Graph *graph, const char *object);
