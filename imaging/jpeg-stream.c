#include "imaging/jpeg-stream.h"

#include <string.h>

enum {
    MARKER = 0xff,
    BASELINE_FRAME = 0xc0,
    START_OF_SCAN = 0xda,
    RESTART_INTERVAL = 0xdd,
};

static int read_16(const guint8 *at)
{
    return at[0] << 8 | at[1];
}

static void write_16(guint8 *at, int value)
{
    at[0] = value >> 8;
    at[1] = value & 0xff;
}

/* A frame header: precision, height, width, the number of components, then three bytes for each,
 * the second being its sampling factors. The first component is sampled most finely. */
static void read_frame(const guint8 *data, gsize body, JpegLayout *layout)
{
    const guint8 *frame = data + body;
    gboolean is_grey = frame[5] == 1;
    layout->size_offset = body + 1;
    layout->height = read_16(frame + 1);
    layout->width = read_16(frame + 3);
    layout->block_width = is_grey ? 8 : 8 * (frame[7] >> 4);
    layout->block_height = is_grey ? 8 : 8 * (frame[7] & 0x0f);
}

gboolean jpeg_stream_layout(const guint8 *data, gsize length, JpegLayout *layout)
{
    *layout = (JpegLayout){0};
    gsize at = 2;
    while (at + 4 <= length && data[at] == MARKER) {
        int marker = data[at + 1];
        gsize body = at + 4;
        at += 2 + read_16(data + at + 2);
        if (at > length || at < body)
            return FALSE;

        if (marker == BASELINE_FRAME && at - body >= 9) {
            read_frame(data, body, layout);
        } else if (marker == RESTART_INTERVAL && at - body >= 2) {
            layout->restart_interval = read_16(data + body);
        } else if (marker == START_OF_SCAN) {
            layout->data_offset = at;
            return layout->block_width > 0 && layout->block_height > 0;
        }
    }
    return FALSE;
}

static int blocks(int pixels, int block_size)
{
    return (pixels + block_size - 1) / block_size;
}

gboolean jpeg_stream_trim(guint8 *data, gsize length, int width, int height)
{
    JpegLayout layout;
    if (!jpeg_stream_layout(data, length, &layout) || width > layout.width ||
        height > layout.height)
        return FALSE;
    if (blocks(width, layout.block_width) != blocks(layout.width, layout.block_width) ||
        blocks(height, layout.block_height) != blocks(layout.height, layout.block_height))
        return FALSE;

    write_16(data + layout.size_offset, height);
    write_16(data + layout.size_offset + 2, width);
    return TRUE;
}
