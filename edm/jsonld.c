#include "edm/jsonld.h"

static json_t *new_value(const Triple *triple)
{
    if (triple->type == OBJECT_URI)
        return json_pack("{ss}", "@id", triple->object);
    if (triple->type == OBJECT_INTEGER)
        return json_pack("{ss ss}", "@value", triple->object, "@type", "xsd:nonNegativeInteger");
    if (triple->language != NULL)
        return json_pack("{ss ss}", "@value", triple->object, "@language", triple->language);
    return json_string(triple->object);
}

json_t *jsonld_from_graph(const Graph *graph)
{
    json_t *context = json_object();
    for (const Namespace *each = graph_namespaces; each->prefix != NULL; each++)
        jsonutil_put_string(context, each->prefix, each->uri);

    json_t *nodes = json_array();
    g_autoptr(GHashTable) by_subject = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < graph->triples->len; i++) {
        const Triple *triple = &g_array_index(graph->triples, Triple, i);
        json_t *node = g_hash_table_lookup(by_subject, triple->subject);
        if (node == NULL) {
            node = json_pack("{ss}", "@id", triple->subject);
            json_array_append_new(nodes, node);
            g_hash_table_insert(by_subject, (char *)triple->subject, node);
        }
        if (g_str_equal(triple->property, "rdf:type"))
            jsonutil_append_to(node, "@type", json_string(triple->object));
        else
            jsonutil_append_to(node, triple->property, new_value(triple));
    }
    return json_pack("{so so}", "@context", context, "@graph", nodes);
}
