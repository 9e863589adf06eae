/* entities.h: people, places, times and concepts as contextual entities, where the record has the
 * facts for one; otherwise the value is given as text. */
#pragma once
#include "catalog/records/record.h"
#include "edm/graph.h"

/* The ProvidedCHO being described. */
typedef struct {
    Graph *graph;
    const char *uri;
    const Record *record;
} Subject;

void entities_add_agent(const Subject *subject, const char *property, const Field *field);
void entities_add_concept(const Subject *subject, const char *property, const Field *field);
void entities_add_place(const Subject *subject, const Field *field);

/* What follows from the record as a whole: its kind as a type, its date, its place on the map. */
void entities_add_kind(const Subject *subject);
void entities_add_time(const Subject *subject);
void entities_add_coordinates(const Subject *subject);
