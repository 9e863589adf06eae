#include "search/index/segment-writer.h"

#include "base/varint.h"

#include <string.h>

/* Small, so that finding a key reads little and a block never overflows its page. */
#define BLOCK_BYTES 640

typedef struct {
    GString *unwritten;
    guint chunks;      /* Written so far. */
    guint64 key_start; /* The offset at which the present key's part begins. */
} Output;

struct SegmentWriter {
    const SegmentStore *store;
    Segment segment;
    Output outputs[STREAM_COUNT];
    guint32 last_document;

    GString *block;
    char first_key[SEGMENT_KEY_MOST_BYTES + 1];
    char last_key[SEGMENT_KEY_MOST_BYTES + 1];
    gint64 bytes;
};

SegmentWriter *segment_writer_new(const SegmentStore *store, const Segment *segment)
{
    SegmentWriter *writer = g_new0(SegmentWriter, 1);
    writer->store = store;
    writer->segment = *segment;
    writer->last_document = segment->first_document;
    writer->block = g_string_new(NULL);
    for (Stream stream = 0; stream < STREAM_COUNT; stream++)
        writer->outputs[stream].unwritten = g_string_new(NULL);
    return writer;
}

void segment_writer_add(SegmentWriter *writer, guint32 document, guint32 count,
                        const void *positions, guint32 size)
{
    GString *postings = writer->outputs[STREAM_POSTINGS].unwritten;
    guint32 form = count == 1 && size <= 3 ? size : POSTING_IN_FULL;
    varint_put(postings, (guint64)(document - writer->last_document) << 2 | form);
    if (form == POSTING_IN_FULL) {
        varint_put(postings, count);
        varint_put(postings, size - count);
    }
    writer->last_document = document;
    g_string_append_len(writer->outputs[STREAM_POSITIONS].unwritten, positions, size);
}

/* Writes chunks while at least @least bytes are waiting. */
static void write_chunks(SegmentWriter *writer, Stream stream, gsize least)
{
    Output *output = &writer->outputs[stream];
    gsize done = 0;
    while (output->unwritten->len - done >= least) {
        gsize size = MIN(output->unwritten->len - done, SEGMENT_CHUNK_BYTES);
        g_autoptr(GBytes) chunk = g_bytes_new_static(output->unwritten->str + done, size);
        writer->store->put_chunk(writer->store->data, writer->segment.serial, stream,
                                 output->chunks++, chunk);
        done += size;
    }
    if (done > 0)
        g_string_erase(output->unwritten, 0, (gssize)done);
    writer->bytes += (gint64)done;
}

static void write_block(SegmentWriter *writer)
{
    g_autoptr(GBytes) block = g_bytes_new_static(writer->block->str, writer->block->len);
    writer->store->put_terms(writer->store->data, writer->segment.serial, writer->first_key, block);
    writer->bytes += (gint64)writer->block->len;
    g_string_truncate(writer->block, 0);
}

static guint64 end_of(const Output *output)
{
    return (guint64)output->chunks * SEGMENT_CHUNK_BYTES + output->unwritten->len;
}

static void put_key(SegmentWriter *writer, const char *key)
{
    gsize shared = 0;
    if (writer->block->len == 0) {
        g_strlcpy(writer->first_key, key, sizeof writer->first_key);
        for (Stream stream = 0; stream < STREAM_COUNT; stream++)
            varint_put(writer->block, writer->outputs[stream].key_start);
    } else {
        while (key[shared] == writer->last_key[shared])
            shared++;
    }
    gsize rest =
        g_strlcpy(writer->last_key + shared, key + shared, sizeof writer->last_key - shared);
    varint_put(writer->block, shared);
    varint_put(writer->block, rest);
    g_string_append_len(writer->block, key + shared, (gssize)rest);
}

void segment_writer_end_key(SegmentWriter *writer, const char *key)
{
    if (end_of(&writer->outputs[STREAM_POSTINGS]) == writer->outputs[STREAM_POSTINGS].key_start)
        return;
    put_key(writer, key);
    for (Stream stream = 0; stream < STREAM_COUNT; stream++) {
        Output *output = &writer->outputs[stream];
        varint_put(writer->block, end_of(output) - output->key_start);
        output->key_start = end_of(output);
        write_chunks(writer, stream, SEGMENT_CHUNK_BYTES);
    }
    writer->last_document = writer->segment.first_document;
    if (writer->block->len >= BLOCK_BYTES)
        write_block(writer);
}

gint64 segment_writer_finish(SegmentWriter *writer)
{
    if (writer->block->len > 0)
        write_block(writer);
    for (Stream stream = 0; stream < STREAM_COUNT; stream++) {
        write_chunks(writer, stream, 1);
        g_string_free(writer->outputs[stream].unwritten, TRUE);
    }
    gint64 bytes = writer->bytes;
    g_string_free(writer->block, TRUE);
    g_free(writer);
    return bytes;
}
