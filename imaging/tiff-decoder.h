/* tiff-decoder.h: reading through libtiff the TIFFs that libvips refuses or gets wrong.
 *
 * Those are JPEG tiles with alpha, tiles in separate planes, samples of odd sizes such as 12 bits,
 * old-style JPEG, and YCbCr that is not JPEG. One row of tiles, or one strip, is held at a time. */
#pragma once
#include "imaging/imaging.h"

/* Whether directory @frame of the TIFF is one of those. */
gboolean tiff_decoder_is_needed(const char *path, int frame);
/* 8 bits a band; alpha is not premultiplied. It is to be read from the top down. NULL leaves the
 * cause in libvips' error buffer. */
VipsImage *tiff_decoder_load(const char *path, int frame);
