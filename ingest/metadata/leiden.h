/* leiden.h: the text of an EpiDoc edition, in the Leiden conventions by which epigraphers mark what
 * is not on the stone. */
#pragma once
#include "base/xml/xml-tree.h"

/* A line of text for each line of the edition. One that ends within a word ends in a hyphen. */
char *leiden_write(const xmlNode *edition);
/* @text without its signs and with its words whole, so that they can be found. NULL if it has no
 * word that a sign, or more than one line break, divides. */
char *leiden_to_reading(const char *text);
