/* numbering.h: what the numbers in the names of files say about pages. Names are stems. */
#pragma once
#include <glib.h>

/* The last number in @stem, or -1. */
gint64 numbering_last(const char *stem);
/* @stem with a # for each number: "p#_s" for "p0012_s". */
char *numbering_outline(const char *stem);
/* Whether @stem is a number, or has one after a word for "page". */
gboolean numbering_names_a_page(const char *stem);
/* Whether the stems of @files, of SourceFile in natural order, differ only in their numbers, and
 * the last of those counts up from 0 or 1. */
gboolean numbering_is_series(const GPtrArray *files);
