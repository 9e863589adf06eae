/* jpeg2000.h: JPEG 2000 through OpenJPEG, a strip at a time.
 *
 * libvips 8.14 fetches single tiles, which fails, or silently gives black, when a file's
 * tile-parts are interleaved. Decoding an area reads them wherever they are. */
#pragma once
#include "imaging/imaging.h"

/* Reads only the header; pixels are best asked for from the top down. As in libvips, failure is
 * NULL with the cause in its error buffer. */
VipsImage *jpeg2000_load(const char *path);
