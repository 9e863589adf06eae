/* marc-field.h: the fields and subfields of a MARC record. Any node may be NULL. */
#pragma once
#include "base/xml/xml-tree.h"

/* The character at @position of the leader; a space if there is none. */
char marc_field_leader(const xmlNode *record, gsize position);
/* @length characters from @start in control field @tag; NULL unless it has them all. */
char *marc_field_fixed(const xmlNode *record, const char *tag, gsize start, gsize length);
/* The first control or data field with @tag, or NULL. */
xmlNode *marc_field_find(const xmlNode *record, const char *tag);
/* Whether it is a 264 of distribution, manufacture or copyright, and not of publication. */
gboolean marc_field_is_beside_imprint(const xmlNode *field);

/* Whether the code of @subfield is one of @codes. */
gboolean marc_field_has_code(const xmlNode *subfield, const char *codes);
/* The first subfield with one of @codes, as it is written; or NULL. */
char *marc_field_get(const xmlNode *field, const char *codes);
/* The subfields with @codes as one text, then each with a code in @subdivisions after " -- ",
 * without ISBD's closing punctuation; or NULL. */
char *marc_field_join(const xmlNode *field, const char *codes, const char *subdivisions);
/* One subfield without that punctuation; or NULL. */
char *marc_field_plain(const xmlNode *subfield);
