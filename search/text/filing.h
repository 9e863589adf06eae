/* filing.h: the part of a title by which it is sorted. */
#pragma once
#include <glib.h>

/* @title from its first letter or digit on, or all of it if it has none. Borrowed from @title. */
const char *filing_skip_signs(const char *title);

/* The same, and without an article of @language, which is a tag or NULL. A title of no known
 * language is taken for English. */
const char *filing_skip_article(const char *title, const char *language);
