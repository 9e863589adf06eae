/* jpegio-stream.h: changing a baseline JPEG without decoding it. */
#pragma once
#include <glib.h>

typedef struct {
    int width, height;
    int block_width, block_height; /* Of a minimum coded unit. */
    int restart_interval;          /* In such units; 0 if there are no restart markers. */
    gsize size_offset;             /* Where the frame header holds the height, then the width. */
    gsize data_offset;             /* Where the coded data begins. */
} JpegLayout;

/* FALSE unless @data begins with the whole header of a baseline JPEG. */
gboolean jpegio_stream_layout(const guint8 *data, gsize length, JpegLayout *layout);

/* Moves the header down over the rows of blocks above row @y, where restart markers allow it, so
 * that those need not be decoded. The JPEG then begins at the result, and has lost *@dropped rows
 * of pixels. */
guint8 *jpegio_stream_drop_rows(guint8 *data, gsize length, int y, int *dropped);

/* Makes the picture @width by @height by rewriting its header. That is possible, and TRUE is
 * returned, if it drops only columns and rows of the last blocks. */
gboolean jpegio_stream_trim(guint8 *data, gsize length, int width, int height);
