/* resample.h: a region of a pyramid at any size, a row at a time.
 *
 * Ours rather than libvips', because building and running a pipeline costs several times what
 * the arithmetic of a snippet or a thumbnail does. */
#pragma once
#include "imaging/pyramid.h"

typedef struct Resampler Resampler;

/* A box whose edges may lie within pixels. */
typedef struct {
    double x, y, width, height;
} Area; /* For one thread. */

/* @region is in full-size pixels, within the picture. @pyramid must outlive the result. */
Resampler *resampler_new(const Pyramid *pyramid, Area region, int width, int height);
/* The next row down, with pyramid_channels() channels. The caller may change it, and it is valid
 * until the next call. */
guint8 *resampler_next_row(Resampler *self, GError **error);
void resampler_free(Resampler *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Resampler, resampler_free)
