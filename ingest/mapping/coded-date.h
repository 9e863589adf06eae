/* coded-date.h: dates that a format gives in a code of its own, as text that date_parse() reads.
 * The caller owns each result. */
#pragma once
#include "ingest/mapping/mapping.h"

/* ISO 8601 with or without hyphens, or MARC's "18uu", as EDTF without a time. Any other text stays
 * as it is. NULL for NULL, and for the codes that stand for no year, such as 9999. */
char *coded_date_to_edtf(const char *code);
/* "@from/@to", with ".." for the one that is NULL; the one date if they are equal; or NULL. */
char *coded_date_span(const char *from, const char *to);
/* The same for years as historians count them, where -200 is 200 BC. That is -0199 in EDTF, which
 * a reader would take for a mistake, so a span with such a year is put in words. */
char *coded_date_historical_span(const char *from, const char *to);
/* What the dating attributes of a TEI element say; or NULL. */
char *coded_date_of_tei(const xmlNode *date);

/* Whether the cataloguer's @words are understood, and say all that @coded does. */
gboolean coded_date_is_in_words(const char *coded, const char *words);
/* Adds @coded, and then @words if they add anything to it. Either may be NULL. */
void coded_date_add(Mapping *mapping, const char *field, const char *coded, const char *words);
