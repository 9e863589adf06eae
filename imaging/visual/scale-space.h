/* scale-space.h: the blurred copies of a picture in which VLFeat looks for features.
 *
 * These two stand in for vl_sift_process_first_octave() and its sequel. Debian builds those
 * without vector instructions, so that they took two fifths of the time of a search. */
#pragma once

#include <glib.h>
#include <vl/sift.h>

/* @sift must begin with octave 0. Each returns FALSE if there is no such octave. */
gboolean scale_space_begin(VlSiftFilt *sift, const float *pixels);
gboolean scale_space_next(VlSiftFilt *sift);
