/* zip-names.h: the names in a zip file that are not in UTF-8. Such a zip does not say which code
 * page it has, so that is worked out from what else is known. */
#pragma once
#include <glib.h>

/* @names are those that are not UTF-8, and @texts (of GBytes) the descriptions and lists in the zip
 * at @path, which may cite them. Warns if it has to guess. The result is borrowed, and lasts. */
const char *zip_names_find_code_page(const char *path, const GPtrArray *names,
                                     const GPtrArray *texts);
/* 1 if the entry called @name is likely to cite others, 2 if it may, and otherwise 0. */
int zip_names_rank_citing(const char *name);
/* @name in UTF-8. With a NULL @code_page, a copy. */
char *zip_names_decode(const char *name, const char *code_page);
