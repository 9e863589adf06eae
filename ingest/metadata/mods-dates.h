/* mods-dates.h: the dates in a MODS description's originInfo. @where names the file in warnings. */
#pragma once
#include "base/xml/xml-tree.h"
#include "catalog/records/fields.h"

/* A second originInfo often describes the scanning, not the work. */
gboolean mods_dates_is_digitisation(const xmlNode *origin);
/* The dates of issue and creation, and the key date, which comes first. */
void mods_dates_read(const xmlNode *mods, Fields *fields, const char *where);
/* If @fields has no date even now, that of copyright, validity or capture. Call it after all better
 * sources, such as a host item or the name of an issue's folder. */
void mods_dates_fall_back(const xmlNode *mods, Fields *fields, const char *where);
/* The first dateIssued as it is written, without its end or qualifier; or NULL. */
char *mods_dates_first_issued(const xmlNode *mods);
