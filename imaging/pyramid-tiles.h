/* pyramid-tiles.h: reading and decoding the tiles of an open pyramid. Thread-safe. */
#pragma once
#include "imaging/pyramid.h"

/* A tile's bytes; for JPEG, a whole file. It may be padded beyond the level's edge. */
GByteArray *pyramid_read_tile(const Pyramid *pyramid, int level, int column, int row,
                              GError **error);

/* The same where it lies, if that is in a file and it is a whole JPEG there; else NULL. */
ByteSource *pyramid_open_tile(Pyramid *pyramid, int level, int column, int row);

/* The channels of decoded pixels: 1 for opaque grey, else 4 (RGBA, premultiplied). */
int pyramid_channels(const Pyramid *pyramid);
/* Decodes @part, which lies within @level, into @rows. */
gboolean pyramid_decode(const Pyramid *pyramid, int level, Box part, guint8 *rows, gsize stride,
                        GError **error);
