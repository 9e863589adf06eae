/* scan.h: any scan that a library has, as upright 8-bit grey or sRGB. */
#pragma once
#include "imaging/imaging.h"

/* @frame is the directory of a TIFF with several pages, else 0. Alpha, if any of it is clear, is
 * kept and premultiplied. Pixels are decoded on demand, once, from the top down. */
VipsImage *scan_open(const char *path, int frame, GError **error);

/* How the file of @image said that its pixels were to be turned: EXIF's 1 to 8. */
int scan_applied_orientation(VipsImage *image);

/* Turns what libvips last complained of into an error about the file. Returns FALSE. */
gboolean scan_report_damage(const char *path, GError **error);
/* Once the image has been read and freed: fails if a decoder had to make part of it up. */
gboolean scan_check_intact(const char *path, GError **error);
/* Refuses a picture past the pixel limits. */
gboolean scan_check_size(const char *path, gint64 width, gint64 height, GError **error);
