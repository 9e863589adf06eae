/* mods-name.h: a MODS name as one text. */
#pragma once
#include "base/xml/xml-tree.h"

/* Its displayForm, or else its parts as a catalogue's heading has them, whatever their order in the
 * file: "Family, Given, terms of address, dates". Empty if it has neither. */
char *mods_name_join(const xmlNode *name);
