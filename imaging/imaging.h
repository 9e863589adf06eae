/* imaging.h: starting libvips, and what every user of it needs. */
#pragma once
#include <vips/vips.h>

/* From 8.16 on, libvips defines these itself. */
#if VIPS_MAJOR_VERSION == 8 && VIPS_MINOR_VERSION < 16
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VipsImage, g_object_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VipsRegion, g_object_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(VipsSource, g_object_unref)
#endif

/* Starts libvips with only the loaders that we name. Any thread may call it, any number of times;
 * commands that touch no pixels never pay for it. */
void imaging_start(void);

/* What libvips last complained of, on one line. Threads share that buffer, so the text is for
 * logs and for single-threaded workers, never for a client. */
char *imaging_take_error(void);

/* The first sign since the last call that a decoder met damage, filled in the gap and went on; or
 * NULL. The JPEG loader gives its sign only once its image is freed. For single-threaded workers.
 */
char *imaging_take_damage(void);
/* For a decoder that does not go through libvips: @text is kept if it is such a sign. */
void imaging_note_warning(const char *text);

/* Replaces *@image with the result of a libvips operation that takes `in` and gives `out`.
 * The other arguments follow as in vips_call(). */
gboolean imaging_apply(VipsImage **image, const char *operation, ...) G_GNUC_NULL_TERMINATED;
