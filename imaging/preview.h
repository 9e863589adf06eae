/* preview.h: a small copy of a picture. Whatever is rendered from it, however many requests are
 * combined, holds no more detail than it does. */
#pragma once
#include "imaging/pyramid.h"

/* Its longer side is @side, which is less than that of @pyramid. */
Pyramid *preview_make(const Pyramid *pyramid, int side, GError **error);
