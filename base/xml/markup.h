/* markup.h: writing XML by hand, safely. */
#pragma once
#include <glib.h>

#define XML_DECLARATION "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"

/* Appends @format with every argument escaped. The arguments must be clean: see utf8.h. */
void markup_append(GString *xml, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* <@name>@text</@name> on a line of its own; nothing if @text is NULL. */
void markup_element(GString *xml, const char *name, const char *text);
