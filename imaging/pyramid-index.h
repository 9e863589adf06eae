/* pyramid-index.h: finding a pyramid's levels and tiles in its TIFF directories. */
#pragma once
#include "imaging/pyramid.h"

/* Fills in @pyramid from its source. FALSE if that is not a pyramid we can serve. */
gboolean pyramid_index_read(Pyramid *pyramid);
