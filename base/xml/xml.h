/* xml.h: parsing XML and HTML from outside. No file or address that a document names is opened.
 * @bytes is the file as saved, in any encoding; @name is for messages. */
#pragma once
#include "base/cleanup.h"

/* The element being opened. Valid only during the call. */
typedef struct XmlElement XmlElement;

/* Names are local: prefixes and namespaces are ignored. */
typedef struct {
    void (*open)(gpointer reader, const char *name, XmlElement *element);
    void (*close)(gpointer reader, const char *name);
    void (*text)(gpointer reader, const char *text, gsize length);
} XmlEvents;

/* The value of an attribute, or NULL. Valid until the next call for this element. */
const char *xml_element_get(XmlElement *element, const char *name);

gboolean xml_stream(GBytes *bytes, const char *name, const XmlEvents *events, gpointer reader,
                    GError **error);
/* HTML's forgiving syntax and its named entities. A file that is cut short is still an error. */
gboolean xml_stream_html(GBytes *bytes, const char *name, const XmlEvents *events, gpointer reader,
                         GError **error);
xmlDoc *xml_parse(GBytes *bytes, const char *name, GError **error);
