/* page-name.h: the name by which a page's files are known to belong together. */
#pragma once
#include <glib.h>

/* What files of one page share: the name without extensions or a suffix such as "_alto", in one
 * letter case and one Unicode form. */
char *page_name_of_file(const char *path);
/* Compares names in that way. */
char *page_name_fold(const char *name);
