/* tei-reader.h: the transcription in a TEI document, page by page. */
#pragma once
#include "base/xml/xml-tree.h"
#include <glib.h>

/* Adds an OcrPage to @pages for each surface, and each pb that names none; or one for a file with
 * neither. */
gboolean tei_read(GBytes *bytes, const char *name, GPtrArray *pages, GError **error);

/* Whether @node is a line, column or page break that falls within a word. */
gboolean tei_breaks_word(const xmlNode *node);
