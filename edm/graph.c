#include "edm/graph.h"

#include <string.h>

const Namespace graph_namespaces[] = {
    {"rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"},
    {"dc", "http://purl.org/dc/elements/1.1/"},
    {"dcterms", "http://purl.org/dc/terms/"},
    {"edm", "http://www.europeana.eu/schemas/edm/"},
    {"ore", "http://www.openarchives.org/ore/terms/"},
    {"svcs", "http://rdfs.org/sioc/services#"},
    {"doap", "http://usefulinc.com/ns/doap#"},
    {"skos", "http://www.w3.org/2004/02/skos/core#"},
    {"wgs84_pos", "http://www.w3.org/2003/01/geo/wgs84_pos#"},
    {"rdaGr2", "http://rdvocab.info/ElementsGr2/"},
    {"oa", "http://www.w3.org/ns/oa#"},
    {"wdrs", "http://www.w3.org/2007/05/powder-s#"},
    {"xsd", "http://www.w3.org/2001/XMLSchema#"},
    {NULL, NULL},
};

char *graph_expand(const char *name)
{
    gsize length = strcspn(name, ":");
    for (const Namespace *each = graph_namespaces; each->prefix != NULL; each++) {
        if (strncmp(each->prefix, name, length) == 0 && each->prefix[length] == '\0')
            return g_strconcat(each->uri, name + length + 1, NULL);
    }
    g_error("the prefix of %s is not in the table", name);
}

Graph *graph_new(void)
{
    Graph *graph = g_new0(Graph, 1);
    graph->triples = g_array_new(FALSE, FALSE, sizeof(Triple));
    graph->strings = g_string_chunk_new(4096);
    graph->described = g_hash_table_new(g_str_hash, g_str_equal);
    return graph;
}

void graph_clear(Graph *graph)
{
    g_array_set_size(graph->triples, 0);
    g_hash_table_remove_all(graph->described);
    g_string_chunk_clear(graph->strings);
}

void graph_free(Graph *graph)
{
    g_array_unref(graph->triples);
    g_hash_table_unref(graph->described);
    g_string_chunk_free(graph->strings);
    g_free(graph);
}

const char *graph_keep(Graph *graph, const char *text)
{
    return text != NULL ? g_string_chunk_insert_const(graph->strings, text) : NULL;
}

const char *graph_take(Graph *graph, char *text)
{
    g_autofree char *owned = text;
    return graph_keep(graph, owned);
}

static void add(Graph *graph, Triple triple)
{
    if (triple.object == NULL)
        return;
    triple.subject = graph_keep(graph, triple.subject);
    triple.object = graph_keep(graph, triple.object);
    g_array_append_val(graph->triples, triple);
}

gboolean graph_describe(Graph *graph, const char *subject, const char *class)
{
    if (!g_hash_table_add(graph->described, (char *)graph_keep(graph, subject)))
        return FALSE;
    g_autofree char *uri = graph_expand(class);
    graph_link(graph, subject, "rdf:type", uri);
    return TRUE;
}

void graph_link(Graph *graph, const char *subject, const char *property, const char *uri)
{
    add(graph, (Triple){subject, property, uri, NULL, OBJECT_URI});
}

void graph_text(Graph *graph, const char *subject, const char *property, const char *text,
                const char *language)
{
    add(graph, (Triple){subject, property, text, language, OBJECT_TEXT});
}

void graph_integer(Graph *graph, const char *subject, const char *property, gint64 number)
{
    g_autofree char *digits = g_strdup_printf("%" G_GINT64_FORMAT, number);
    add(graph, (Triple){subject, property, digits, NULL, OBJECT_INTEGER});
}
