/* pyramid.h: a picture stored as tiles at every halving of its size, in a TIFF.
 *
 * Ours (see pyramid-writer.h) and other programs' are read alike. */
#pragma once
#include "base/box.h"
#include "imaging/byte-source.h"

typedef struct {
    int width, height; /* As the file says: some programs halve upwards, others downwards. */
    int columns, rows;
    guint64 *offsets; /* Of each tile, row by row. */
    guint32 *lengths;
    GBytes *prefix; /* What a tile needs in place of its first marker to be a JPEG; or NULL. */
} PyramidLevel;

/* Never changes once open, so threads may share it. */
typedef struct {
    int width, height;
    int tile_size;
    int bands;          /* Grey, grey and alpha, RGB, or RGB and alpha. */
    gboolean has_alpha; /* Then tiles are deflated, premultiplied samples; otherwise JPEG. */
    int level_count;
    PyramidLevel *levels; /* Level n is reduced by 2^n. */
    ByteSource *source;
} Pyramid;

/* Takes over @source. RECTO_ERROR_INVALID means that it is not a pyramid that can be shown as it
 * is: 8-bit, upright, sRGB or grey, in square JPEG tiles, with every level down to a small one. */
Pyramid *pyramid_open(ByteSource *source, GError **error);
Pyramid *pyramid_ref(Pyramid *pyramid);
void pyramid_unref(Pyramid *pyramid);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Pyramid, pyramid_unref)

/* A length at @level as viewers reckon it: rounded up. */
int pyramid_reduce(int length, int level);
