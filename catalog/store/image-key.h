/* image-key.h: the keys of pyramids, such as "images/ab/ab12...-3.v2.tif". One names the content
 * of the source, which page of that it is, and from 2 on the version of the rules that drew it. */
#pragma once
#include <glib.h>

char *image_key_new(const char *digest, int frame, int version);
/* What all versions of one picture have in common. NULL for NULL, and any other text as it is. */
char *image_key_unversioned(const char *key);
/* Whether both were made from the same page of the same file. Either may be NULL. */
gboolean image_key_is_same_source(const char *a, const char *b);
