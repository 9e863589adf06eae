/* rdf-writer.h: graphs as text, through raptor. Use it only on threads that last: see
 * base/xml/rdf-world.h. */
#pragma once
#include "edm/graph.h"

typedef enum {
    SYNTAX_XML,
    SYNTAX_TURTLE,
    SYNTAX_NTRIPLES
} RdfSyntax;

/* RDF/XML comes flat, with typed nodes and in the order that Europeana's schema demands. */
GBytes *rdf_write(const Graph *graph, RdfSyntax syntax, GError **error);

/* A document written piece by piece, so that only one piece need be in memory. */
typedef struct RdfStream RdfStream;
typedef void (*RdfSink)(const void *data, gsize length, gpointer sink_data);

RdfStream *rdf_stream_new(RdfSyntax syntax, RdfSink sink, gpointer sink_data);
void rdf_stream_add(RdfStream *stream, const Graph *graph);
gboolean rdf_stream_finish(RdfStream *stream, GError **error);
void rdf_stream_free(RdfStream *stream);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RdfStream, rdf_stream_free)
