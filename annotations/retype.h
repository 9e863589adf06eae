/* retype.h: giving a line other words, each of which gets a box by alignment with the old ones. */
#pragma once
#include "annotations/page-text.h"

/* Adds the words of @typed, a clean line that is not empty, to the last line of @text. @old, a line
 * of @from, is what it was before; or NULL. */
void retype_line(PageText *text, const char *typed, const PageText *from, const Line *old);
