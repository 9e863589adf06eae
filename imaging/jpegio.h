/* jpegio.h: encoding and decoding with libjpeg-turbo directly. A libvips pipeline costs more to
 * start than a tile costs to code. Rows are 8 bits a channel. */
#pragma once
#include "base/box.h"

#define JPEGIO_QUALITY 85

typedef struct JpegWriter JpegWriter;

/* @channels is 1 (grey), 3 (RGB) or 4 (RGB and a byte that is ignored). With @restarts, each row
 * of blocks can later be decoded without those above it. */
JpegWriter *jpegio_writer_new(int width, int height, int channels, gboolean restarts);
void jpegio_writer_add_rows(JpegWriter *writer, const guint8 *rows, gsize stride, int count);
/* Once every row is in. */
GBytes *jpegio_writer_finish(JpegWriter *writer);
void jpegio_writer_free(JpegWriter *writer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(JpegWriter, jpegio_writer_free)

/* Decodes only @part of the picture into @rows, with 1 (grey) or 4 (RGBA) @channels. Uses
 * up @jpeg. */
gboolean jpegio_decode_part(GByteArray *jpeg, Box part, int channels, guint8 *rows, gsize stride,
                            GError **error);
