/* thumbprint.h: telling that two files hold the same scan, at whatever size, quality and contrast.
 *
 * It is far quicker than features.h, and stricter: another scan of the same leaf does not pass, and
 * so neither does another page with the same masthead. */
#pragma once
#include "imaging/pyramid.h"

typedef struct Thumbprint Thumbprint; /* Freed with g_free(). */

/* NULL if the picture cannot be read. */
Thumbprint *thumbprint_new(const Pyramid *pyramid);

/* Above 0 if they are the same scan; the more, the closer. */
double thumbprint_compare(const Thumbprint *a, const Thumbprint *b);
/* Whether it is all of one shade, so that many pages may look the same. */
gboolean thumbprint_is_blank(const Thumbprint *thumbprint);
