/* mods.h: a MODS description as fields. */
#pragma once
#include "base/xml/xml-tree.h"
#include "catalog/records/fields.h"

/* @where names the file in warnings. */
void mods_read(const xmlNode *mods, Fields *fields, const char *where);

/* The relatedItem that @mods is a part of, or NULL. */
xmlNode *mods_find_host(const xmlNode *mods);
/* The identifier that best names this work, as opposed to its title or series; or NULL. */
char *mods_find_identifier(const xmlNode *mods);
/* The LCCN, ISSN or ZDB number, which are a serial title's; or NULL. */
char *mods_find_serial_number(const xmlNode *mods);
