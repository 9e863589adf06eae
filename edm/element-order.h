/* element-order.h: putting RDF/XML in the order of Europeana's XML schema, which raptor, sorting
 * properties by their URIs, does not keep. */
#pragma once
#include <glib.h>

GBytes *element_order_apply(const char *xml, gsize length, GError **error);
