/* id.h: record ids, which match [a-z0-9]+(-[a-z0-9]+)*. */
#pragma once
#include <glib.h>

gboolean id_is_valid(const char *id);
/* The id for a name or an identifier in any script. Always valid, and always the same. */
char *id_from_text(const char *text);
/* "@prefix-@text", where @prefix is an id already. */
char *id_join(const char *prefix, const char *text);

/* A page's image is "{record}-p{n}". */
char *id_for_image(const char *record_id, int page);
/* The record's id, with the page's number in @page; NULL if @image_id has another form. */
char *id_split_image(const char *image_id, int *page);
