/* rights.h: rights statements, as the URIs that IIIF and Europeana insist on. */
#pragma once
#include <glib.h>

/* Whether @text is one http or https address that can stand as a URI in JSON and RDF. */
gboolean rights_is_web_address(const char *text);

/* The canonical form of a Creative Commons or RightsStatements.org address: http, no deed or
 * language, a closing slash. NULL if @text is neither. */
char *rights_canonical(const char *text);

/* A short name such as "CC BY-SA 4.0" for a canonical URI; a copy of any other. */
char *rights_label(const char *uri);
