/* edm-reader.h: records in the Europeana Data Model, as RDF/XML. */
#pragma once
#include "base/xml/xml-tree.h"
#include "ingest/plan/entry.h"

/* The elements that describe a ProvidedCHO in the rdf:RDF element @root. They are borrowed. */
GPtrArray *edm_reader_find_objects(const xmlNode *root);
void edm_reader_read(const xmlNode *root, const xmlNode *object, Entry *entry);
