#include "imaging/jpegio.h"

#include "base/error.h"
#include "imaging/jpegio-stream.h"

#include <setjmp.h>
#include <stdio.h>
#include <string.h>

#include <jpeglib.h>

#define FIRST_BUFFER_BYTES (64 * (gsize)1024)

struct JpegWriter {
    struct jpeg_compress_struct codec; /* First, so that callbacks can get from it to us. */
    struct jpeg_error_mgr errors;
    struct jpeg_destination_mgr destination;
    guint8 *buffer;
    gsize room;
};

static void begin_output(j_compress_ptr codec)
{
    JpegWriter *writer = (JpegWriter *)codec;
    writer->room = FIRST_BUFFER_BYTES;
    writer->buffer = g_malloc(writer->room);
    writer->destination.next_output_byte = writer->buffer;
    writer->destination.free_in_buffer = writer->room;
}

static boolean grow_output(j_compress_ptr codec)
{
    JpegWriter *writer = (JpegWriter *)codec;
    writer->buffer = g_realloc(writer->buffer, 2 * writer->room);
    writer->destination.next_output_byte = writer->buffer + writer->room;
    writer->destination.free_in_buffer = writer->room;
    writer->room *= 2;
    return TRUE;
}

static void end_output(j_compress_ptr codec)
{
}

/* Encoding into memory fails only through a bug of ours, or for lack of memory. */
static void abort_encoding(j_common_ptr codec)
{
    char message[JMSG_LENGTH_MAX];
    codec->err->format_message(codec, message);
    g_error("cannot encode a JPEG: %s", message);
}

JpegWriter *jpegio_writer_new(int width, int height, int channels, gboolean restarts)
{
    JpegWriter *writer = g_new0(JpegWriter, 1);
    struct jpeg_compress_struct *codec = &writer->codec;
    codec->err = jpeg_std_error(&writer->errors);
    writer->errors.error_exit = abort_encoding;
    jpeg_create_compress(codec);

    writer->destination.init_destination = begin_output;
    writer->destination.empty_output_buffer = grow_output;
    writer->destination.term_destination = end_output;
    codec->dest = &writer->destination;

    codec->image_width = width;
    codec->image_height = height;
    codec->input_components = channels;
    if (channels == 1)
        codec->in_color_space = JCS_GRAYSCALE;
    else
        codec->in_color_space = channels == 3 ? JCS_EXT_RGB : JCS_EXT_RGBX;
    jpeg_set_defaults(codec);
    jpeg_set_quality(codec, JPEGIO_QUALITY, TRUE);
    codec->restart_in_rows = restarts ? 1 : 0;
    jpeg_start_compress(codec, TRUE);
    return writer;
}

void jpegio_writer_add_rows(JpegWriter *writer, const guint8 *rows, gsize stride, int count)
{
    for (int i = 0; i < count; i++) {
        JSAMPROW row = (JSAMPROW)rows + i * stride;
        jpeg_write_scanlines(&writer->codec, &row, 1);
    }
}

GBytes *jpegio_writer_finish(JpegWriter *writer)
{
    jpeg_finish_compress(&writer->codec);
    gsize length = writer->room - writer->destination.free_in_buffer;
    return g_bytes_new_take(g_realloc(g_steal_pointer(&writer->buffer), length), length);
}

void jpegio_writer_free(JpegWriter *writer)
{
    jpeg_destroy_compress(&writer->codec);
    g_free(writer->buffer);
    g_free(writer);
}

typedef struct {
    struct jpeg_decompress_struct codec; /* First, as above. */
    struct jpeg_error_mgr errors;
    jmp_buf escape;
    char message[JMSG_LENGTH_MAX];
} Reader;

static void abandon_decoding(j_common_ptr codec)
{
    Reader *reader = (Reader *)codec;
    codec->err->format_message(codec, reader->message);
    longjmp(reader->escape, 1);
}

/* After a warning libjpeg carries on with grey, and we never show half a picture. */
static void on_message(j_common_ptr codec, int level)
{
    if (level < 0)
        abandon_decoding(codec);
}

/* Restart markers count from 0 to 7, but after rows have been dropped, not from the start. */
static boolean accept_any_restart(j_decompress_ptr codec, int expected)
{
    if (codec->unread_marker < JPEG_RST0 || codec->unread_marker > JPEG_RST0 + 7)
        return jpeg_resync_to_restart(codec, expected);
    codec->unread_marker = 0;
    return TRUE;
}

static void read_rows(j_decompress_ptr codec, Box part, guint8 *rows, gsize stride)
{
    JDIMENSION left = part.x;
    JDIMENSION width = part.width;
    if (width < codec->output_width)
        jpeg_crop_scanline(codec, &left, &width);
    if (part.y > 0)
        jpeg_skip_scanlines(codec, part.y);

    /* Cropping widens to whole blocks; only then are rows copied. Colour rows come in pairs. */
    gsize channels = codec->output_components;
    gboolean is_exact = (int)width == part.width;
    JSAMPARRAY spare =
        codec->mem->alloc_sarray((j_common_ptr)codec, JPOOL_IMAGE, width * channels, 2);
    for (int y = 0; y < part.height;) {
        int wanted = MIN(2, part.height - y);
        JSAMPROW pair[2] = {rows + y * stride, rows + (y + wanted - 1) * stride};
        int count = (int)jpeg_read_scanlines(codec, is_exact ? pair : spare, wanted);
        for (int i = 0; i < MIN(count, wanted) && !is_exact; i++)
            memcpy(rows + (y + i) * stride, spare[i] + (part.x - left) * channels,
                   part.width * channels);
        y += count;
    }
}

/* Apart from its caller, so that no variable of that is live across setjmp(). */
static gboolean decode(Reader *reader, const guint8 *jpeg, gsize length, const Box *part,
                       int channels, guint8 *rows, gsize stride)
{
    struct jpeg_decompress_struct *codec = &reader->codec;
    if (setjmp(reader->escape) != 0)
        return FALSE;

    jpeg_create_decompress(codec);
    jpeg_mem_src(codec, jpeg, length);
    codec->src->resync_to_restart = accept_any_restart;
    jpeg_read_header(codec, TRUE);
    if (part->x + part->width > (int)codec->image_width ||
        part->y + part->height > (int)codec->image_height || jpeg_has_multiple_scans(codec)) {
        g_strlcpy(reader->message, "not the baseline JPEG of a tile", sizeof reader->message);
        return FALSE;
    }
    codec->out_color_space = channels == 1 ? JCS_GRAYSCALE : JCS_EXT_RGBA;
    /* Smooth chroma needs the rows around, and would leave seams where a part begins. */
    codec->do_fancy_upsampling = FALSE;
    jpeg_start_decompress(codec);
    read_rows(codec, *part, rows, stride);
    return TRUE;
}

gboolean jpegio_decode_part(GByteArray *jpeg, Box part, int channels, guint8 *rows, gsize stride,
                            GError **error)
{
    Reader reader = {0};
    reader.codec.err = jpeg_std_error(&reader.errors);
    reader.errors.error_exit = abandon_decoding;
    reader.errors.emit_message = on_message;

    int dropped = 0;
    const guint8 *start = jpegio_stream_drop_rows(jpeg->data, jpeg->len, part.y, &dropped);
    part.y -= dropped;
    gboolean decoded =
        decode(&reader, start, jpeg->data + jpeg->len - start, &part, channels, rows, stride);
    jpeg_destroy_decompress(&reader.codec);
    return decoded || error_set(error, RECTO_ERROR_FAILED, "a tile is damaged: %s", reader.message);
}
