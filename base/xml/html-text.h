/* html-text.h: the plain text of a value that may be a piece of HTML, as IIIF allows. */
#pragma once
#include <glib.h>

/* Paragraphs and breaks become line feeds. A copy of @text, which is UTF-8, if it has no tags. */
char *html_text_extract(const char *text);
