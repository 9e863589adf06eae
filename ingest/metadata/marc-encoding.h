/* marc-encoding.h: the character set of a binary MARC record, whatever its leader says. */
#pragma once
#include "base/xml/xml-tree.h"

typedef enum {
    MARC_ENCODING_UTF8,
    MARC_ENCODING_MARC8,
    MARC_ENCODING_OTHER, /* No standard allows a code page, but library systems write them. */
} MarcEncoding;

/* @record has a whole leader. @is_guessed says whether that names another encoding. */
MarcEncoding marc_encoding_detect(const char *record, gsize length, gboolean *is_guessed);
/* For UTF-8 and MARC-8. */
const char *marc_encoding_name(MarcEncoding encoding);
/* Turns the text in @record, a MARCXML element, into UTF-8. Warns of what has no meaning. */
gboolean marc_encoding_convert(xmlNode *record, MarcEncoding encoding, const char *where,
                               GError **error);
