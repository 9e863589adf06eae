#include "imaging/jpegio-stream.h"

#include <string.h>

enum {
    MARKER = 0xff,
    BASELINE_FRAME = 0xc0,
    FIRST_RESTART = 0xd0,
    RESTART_NUMBERS = 8,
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

gboolean jpegio_stream_layout(const guint8 *data, gsize length, JpegLayout *layout)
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

gboolean jpegio_stream_trim(guint8 *data, gsize length, int width, int height)
{
    JpegLayout layout;
    if (!jpegio_stream_layout(data, length, &layout) || width > layout.width ||
        height > layout.height)
        return FALSE;
    if (blocks(width, layout.block_width) != blocks(layout.width, layout.block_width) ||
        blocks(height, layout.block_height) != blocks(layout.height, layout.block_height))
        return FALSE;

    write_16(data + layout.size_offset, height);
    write_16(data + layout.size_offset + 2, width);
    return TRUE;
}

/* The number byte of the next restart marker, or NULL. Within coded data, 0xff is followed by 0. */
static guint8 *find_restart(guint8 *at, const guint8 *end)
{
    for (; at < end - 1 && (at = memchr(at, MARKER, end - 1 - at)) != NULL; at++) {
        if (at[1] >= FIRST_RESTART && at[1] < FIRST_RESTART + RESTART_NUMBERS)
            return at + 1;
    }
    return NULL;
}

guint8 *jpegio_stream_drop_rows(guint8 *data, gsize length, int y, int *dropped)
{
    JpegLayout layout;
    *dropped = 0;
    if (!jpegio_stream_layout(data, length, &layout) || y >= layout.height ||
        y < layout.block_height ||
        layout.restart_interval != blocks(layout.width, layout.block_width))
        return data;

    int count = y / layout.block_height;
    guint8 *rest = data + layout.data_offset;
    for (int i = 0; i < count; i++) {
        rest = find_restart(rest, data + length);
        if (rest++ == NULL)
            return data;
    }
    *dropped = count * layout.block_height;
    write_16(data + layout.size_offset, layout.height - *dropped);
    return memmove(rest - layout.data_offset, data, layout.data_offset);
}
