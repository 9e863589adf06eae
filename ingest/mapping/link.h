/* link.h: the addresses and file names by which a record points at pictures. */
#pragma once
#include <glib.h>

/* Whether @link ends in the name of an image or a PDF. */
gboolean link_names_page_file(const char *link);
/* Whether @words, a link's role or label, say that it is a small copy. They may be NULL. */
gboolean link_is_thumbnail(const char *words);
