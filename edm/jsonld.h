/* jsonld.h: a graph as JSON-LD, which raptor does not write. */
#pragma once
#include "base/jsonutil.h"
#include "edm/graph.h"

/* Flat, with its context inside it. */
json_t *jsonld_from_graph(const Graph *graph);
