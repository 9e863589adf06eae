#include "edm/rdf-writer.h"

#include "base/error.h"
#include "base/xml/rdf-world.h"
#include "edm/element-order.h"

struct RdfStream {
    raptor_world *world;
    const char *serializer_name;
    raptor_serializer *serializer; /* NULL between the pieces of Turtle. */
    raptor_iostream *output;
    GHashTable *properties; /* Their terms, by prefixed name. */
    RdfSink sink;
    gpointer sink_data;
};

static int write_bytes(void *context, const void *data, size_t size, size_t count)
{
    RdfStream *stream = context;
    stream->sink(data, size * count, stream->sink_data);
    return (int)count;
}

static int write_byte(void *context, int byte)
{
    char character = (char)byte;
    write_bytes(context, &character, 1, 1);
    return 0;
}

static RdfStream *open_stream(const char *serializer_name, RdfSink sink, gpointer sink_data)
{
    static const raptor_iostream_handler handler = {
        .version = 2, .write_byte = write_byte, .write_bytes = write_bytes};
    RdfStream *stream = g_new0(RdfStream, 1);
    stream->world = rdf_world_get();
    stream->serializer_name = serializer_name;
    stream->sink = sink;
    stream->sink_data = sink_data;
    stream->output = raptor_new_iostream_from_handler(stream->world, stream, &handler);
    stream->properties =
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)raptor_free_term);
    g_free(rdf_world_take_error());
    return stream;
}

/* With no base URI, or RDF/XML would get the xml:base that Europeana refuses. */
static void start_serializer(RdfStream *stream)
{
    stream->serializer = raptor_new_serializer(stream->world, stream->serializer_name);
    for (const Namespace *each = graph_namespaces; each->prefix != NULL; each++) {
        g_autoptr(raptor_uri) uri = raptor_new_uri(stream->world, (const guchar *)each->uri);
        raptor_serializer_set_namespace(stream->serializer, uri, (const guchar *)each->prefix);
    }
    raptor_serializer_start_to_iostream(stream->serializer, NULL, stream->output);
}

static void end_serializer(RdfStream *stream)
{
    if (stream->serializer != NULL)
        raptor_serializer_serialize_end(stream->serializer);
    g_clear_pointer(&stream->serializer, raptor_free_serializer);
}

static raptor_term *new_uri(RdfStream *stream, const char *uri)
{
    return raptor_new_term_from_uri_string(stream->world, (const guchar *)uri);
}

static raptor_term *get_property(RdfStream *stream, const char *name)
{
    raptor_term *term = g_hash_table_lookup(stream->properties, name);
    if (term == NULL) {
        g_autofree char *uri = graph_expand(name);
        term = new_uri(stream, uri);
        g_hash_table_insert(stream->properties, (char *)name, term);
    }
    return term;
}

static raptor_term *new_object(RdfStream *stream, const Triple *triple)
{
    if (triple->type == OBJECT_URI)
        return new_uri(stream, triple->object);
    raptor_uri *datatype = triple->type == OBJECT_INTEGER
                               ? get_property(stream, "xsd:nonNegativeInteger")->value.uri
                               : NULL;
    return raptor_new_term_from_literal(stream->world, (const guchar *)triple->object, datatype,
                                        (const guchar *)triple->language);
}

RdfStream *rdf_stream_new(RdfSyntax syntax, RdfSink sink, gpointer sink_data)
{
    static const char *const names[] = {"rdfxml", "turtle", "ntriples"};
    return open_stream(names[syntax], sink, sink_data);
}

void rdf_stream_add(RdfStream *stream, const Graph *graph)
{
    if (stream->serializer == NULL)
        start_serializer(stream);
    for (guint i = 0; i < graph->triples->len; i++) {
        const Triple *triple = &g_array_index(graph->triples, Triple, i);
        g_autoptr(raptor_term) subject = new_uri(stream, triple->subject);
        g_autoptr(raptor_term) object = new_object(stream, triple);
        raptor_statement statement;
        raptor_statement_init(&statement, stream->world);
        statement.subject = subject;
        statement.predicate = get_property(stream, triple->property);
        statement.object = object;
        raptor_serializer_serialize_statement(stream->serializer, &statement);
    }
    /* The Turtle serializer keeps everything until its end; but documents can follow each other. */
    if (g_str_equal(stream->serializer_name, "turtle"))
        end_serializer(stream);
}

gboolean rdf_stream_finish(RdfStream *stream, GError **error)
{
    end_serializer(stream);
    g_autofree char *problem = rdf_world_take_error();
    return problem == NULL || error_set(error, RECTO_ERROR_FAILED, "cannot write RDF: %s", problem);
}

void rdf_stream_free(RdfStream *stream)
{
    end_serializer(stream);
    raptor_free_iostream(stream->output);
    g_hash_table_unref(stream->properties);
    g_free(stream);
}

static void append(const void *data, gsize length, gpointer text)
{
    g_string_append_len(text, data, (gssize)length);
}

GBytes *rdf_write(const Graph *graph, RdfSyntax syntax, GError **error)
{
    g_autoptr(GString) text = g_string_sized_new(8192);
    g_autoptr(RdfStream) stream = syntax == SYNTAX_XML ? open_stream("rdfxml-abbrev", append, text)
                                                       : rdf_stream_new(syntax, append, text);
    rdf_stream_add(stream, graph);
    if (!rdf_stream_finish(stream, error))
        return NULL;
    if (syntax == SYNTAX_XML)
        return element_order_apply(text->str, text->len, error);
    return g_bytes_new(text->str, text->len);
}
