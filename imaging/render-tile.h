/* render-tile.h: finding that a rendering is one stored tile, which then needs no decoding. */
#pragma once
#include "imaging/render.h"

/* The stored tile that is the answer, without decoding it; NULL if there is none. */
GBytes *render_stored_tile(const Pyramid *pyramid, const Rendering *rendering);
/* The same as a part of its file, for the kernel to send; NULL if it is better read. */
ByteSource *render_tile_in_place(Pyramid *pyramid, const Rendering *rendering);
