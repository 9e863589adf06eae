/* graph.h: a set of triples without blank nodes. Classes and properties go by prefixed names. */
#pragma once
#include <glib.h>

typedef enum {
    OBJECT_URI,
    OBJECT_TEXT,
    OBJECT_INTEGER
} ObjectType;

typedef struct {
    const char *subject;
    const char *property; /* Such as "dc:title". */
    const char *object;
    const char *language;
    ObjectType type;
} Triple;

typedef struct {
    GArray *triples; /* In the order in which they were added. */
    GStringChunk *strings;
    GHashTable *described; /* The subjects that have been given a class. */
} Graph;

Graph *graph_new(void);
void graph_clear(Graph *graph);
void graph_free(Graph *graph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Graph, graph_free)

/* A copy of @text that lasts as long as the triples do. The second form takes over @text. */
const char *graph_keep(Graph *graph, const char *text);
const char *graph_take(Graph *graph, char *text);

/* Gives @subject a class; its first names its element in RDF/XML. Returns whether it is new. */
gboolean graph_describe(Graph *graph, const char *subject, const char *class);
/* Each copies what it is given, and does nothing if the object is NULL. */
void graph_link(Graph *graph, const char *subject, const char *property, const char *uri);
void graph_text(Graph *graph, const char *subject, const char *property, const char *text,
                const char *language);
void graph_integer(Graph *graph, const char *subject, const char *property, gint64 number);

typedef struct {
    const char *prefix;
    const char *uri;
} Namespace;

/* Ends with a NULL prefix. */
extern const Namespace graph_namespaces[];
/* The URI for a prefixed name. */
char *graph_expand(const char *name);
