/* tei-header.h: the description in the header of a TEI document. */
#pragma once
#include "base/xml/xml-tree.h"
#include "ingest/plan/entry.h"

/* For a document that is not EpiDoc. Its text and pictures are left to the reader of pages. */
void tei_header_read(const xmlNode *tei, Entry *entry);
/* What the publisher calls the document; or NULL. */
char *tei_header_find_identifier(const xmlNode *tei);
