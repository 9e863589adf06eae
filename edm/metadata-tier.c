#include "edm/metadata-tier.h"

static const char *const descriptive[] = {
    "dc:coverage",
    "dc:description",
    "dc:format",
    "dc:relation",
    "dc:rights",
    "dc:source",
    "dc:subject",
    "dc:title",
    "dc:type",
    "dcterms:alternative",
    "dcterms:hasPart",
    "dcterms:isPartOf",
    "dcterms:isReferencedBy",
    "dcterms:medium",
    "dcterms:provenance",
    "dcterms:references",
    "dcterms:spatial",
    "dcterms:tableOfContents",
    "dcterms:temporal",
    "edm:currentLocation",
    NULL,
};

static const char *const enabling_groups[][5] = {
    {"dcterms:created", "dcterms:issued", "dcterms:temporal"},
    {"dc:format", "dc:type", "dcterms:medium", "dc:subject"},
    {"dc:creator", "dc:contributor", "dc:publisher"},
    {"dcterms:spatial", "edm:currentLocation"},
};

/* Beside a label, the property that completes an entity of each of the four kinds. */
static const char *const completions[] = {"edm:begin", "wgs84_pos:lat", "skos:note",
                                          "rdaGr2:dateOfBirth"};

static const Triple *find(const Graph *graph, const char *subject, const char *property,
                          gboolean with_language)
{
    for (guint i = 0; i < graph->triples->len; i++) {
        const Triple *triple = &g_array_index(graph->triples, Triple, i);
        if (g_str_equal(triple->property, property) && g_str_equal(triple->subject, subject) &&
            (!with_language || triple->language != NULL))
            return triple;
    }
    return NULL;
}

/* Sets of properties, and of the entries of `completions`. */
typedef struct {
    GHashTable *used, *tagged, *enabling, *entities;
} Tally;

static void count_triple(const Graph *graph, const Triple *triple, Tally *tally)
{
    gboolean is_entity = triple->type == OBJECT_URI &&
                         g_hash_table_contains(graph->described, triple->object) &&
                         find(graph, triple->object, "skos:prefLabel", FALSE) != NULL;
    if (g_strv_contains(descriptive, triple->property)) {
        g_hash_table_add(tally->used, (char *)triple->property);
        if (triple->language != NULL ||
            (is_entity && find(graph, triple->object, "skos:prefLabel", TRUE) != NULL))
            g_hash_table_add(tally->tagged, (char *)triple->property);
    }
    if (is_entity || !g_str_equal(triple->property, "dc:subject"))
        g_hash_table_add(tally->enabling, (char *)triple->property);
    for (gsize i = 0; is_entity && i < G_N_ELEMENTS(completions); i++) {
        if (find(graph, triple->object, completions[i], FALSE) != NULL)
            g_hash_table_add(tally->entities, (char *)completions[i]);
    }
}

static int score_enabling(GHashTable *present)
{
    int properties = 0;
    int groups = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(enabling_groups); i++) {
        int before = properties;
        for (const char *const *property = enabling_groups[i]; *property != NULL; property++)
            properties += g_hash_table_contains(present, *property);
        groups += properties > before;
    }
    if (groups >= 2 && properties >= 3)
        return properties >= 4 ? 3 : 2;
    return properties > 0;
}

MetadataScores metadata_tier_score(const Graph *graph, const char *object)
{
    g_autoptr(GHashTable) used = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) tagged = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) enabling = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) entities = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < graph->triples->len; i++) {
        const Triple *triple = &g_array_index(graph->triples, Triple, i);
        if (g_str_equal(triple->subject, object))
            count_triple(graph, triple, &(Tally){used, tagged, enabling, entities});
    }
    guint quarters = 4 * g_hash_table_size(tagged) / MAX(g_hash_table_size(used), 1);
    return (MetadataScores){(int)MIN(quarters, 3), score_enabling(enabling),
                            (int)MIN(1 + g_hash_table_size(entities), 3)};
}
