#include "search/index/segment-reader.h"

#include <string.h>

#define CHUNKS_AHEAD 8

SegmentReader *segment_reader_new(const SegmentStore *store, const Segment *segment)
{
    SegmentReader *reader = g_new0(SegmentReader, 1);
    reader->store = store;
    reader->segment = *segment;
    for (Stream stream = 0; stream < STREAM_COUNT; stream++)
        reader->windows[stream].bytes = g_byte_array_new();
    return reader;
}

void segment_reader_free(SegmentReader *reader)
{
    g_bytes_unref(reader->block);
    for (Stream stream = 0; stream < STREAM_COUNT; stream++)
        g_byte_array_unref(reader->windows[stream].bytes);
    g_free(reader);
}

static gboolean read_block(SegmentReader *reader, const char *key, gboolean after)
{
    g_bytes_unref(reader->block);
    reader->block =
        reader->store->read_terms(reader->store->data, reader->segment.serial, key, after);
    reader->entries = (VarintReader){0};
    if (reader->block == NULL || g_bytes_get_size(reader->block) == 0)
        return FALSE;
    gsize size = 0;
    const guint8 *data = g_bytes_get_data(reader->block, &size);
    reader->entries = (VarintReader){data, data + size, FALSE};
    for (Stream stream = 0; stream < STREAM_COUNT; stream++) {
        reader->offsets[stream] = varint_get(&reader->entries);
        reader->sizes[stream] = 0;
    }
    return TRUE;
}

static gboolean read_entry(SegmentReader *reader)
{
    VarintReader *entries = &reader->entries;
    guint64 shared = varint_get(entries);
    guint64 rest = varint_get(entries);
    if (entries->failed || rest > (guint64)(entries->end - entries->at) ||
        shared > SEGMENT_KEY_MOST_BYTES || shared + rest > SEGMENT_KEY_MOST_BYTES) {
        reader->is_damaged = TRUE;
        return FALSE;
    }
    memcpy(reader->key + shared, entries->at, rest);
    reader->key[shared + rest] = '\0';
    reader->shared = shared;
    entries->at += rest;
    for (Stream stream = 0; stream < STREAM_COUNT; stream++) {
        reader->offsets[stream] += reader->sizes[stream];
        reader->sizes[stream] = varint_get(entries);
    }
    return TRUE;
}

gboolean segment_reader_next(SegmentReader *reader)
{
    if (reader->entries.at != reader->entries.end)
        return read_entry(reader);
    char before[sizeof reader->key];
    memcpy(before, reader->key, sizeof before);
    if (!read_block(reader, before, TRUE) || !read_entry(reader))
        return FALSE;
    /* Anything else could go round for ever. */
    reader->is_damaged |= strcmp(reader->key, before) <= 0;
    return !reader->is_damaged;
}

gboolean segment_reader_seek(SegmentReader *reader, const char *key)
{
    reader->key[0] = '\0';
    read_block(reader, key, FALSE);
    while (segment_reader_next(reader)) {
        if (strcmp(reader->key, key) >= 0) {
            reader->shared = 0;
            return TRUE;
        }
    }
    return FALSE;
}

static gboolean holds(const StreamWindow *window, guint64 offset, guint64 size)
{
    return offset >= window->start && size <= window->bytes->len &&
           offset - window->start <= window->bytes->len - size;
}

static VarintReader read_stream(SegmentReader *reader, Stream stream, guint64 offset, guint64 size)
{
    StreamWindow *window = &reader->windows[stream];
    if (size > 0 && !holds(window, offset, size)) {
        gboolean goes_on = window->bytes->len > 0 && holds(window, offset, 0);
        guint first = offset / SEGMENT_CHUNK_BYTES;
        guint last = (offset + size - 1) / SEGMENT_CHUNK_BYTES + (goes_on ? CHUNKS_AHEAD : 0);
        g_byte_array_set_size(window->bytes, 0);
        window->start = (guint64)first * SEGMENT_CHUNK_BYTES;
        reader->store->read_chunks(reader->store->data, reader->segment.serial, stream, first, last,
                                   window->bytes);
    }
    if (size == 0 || !holds(window, offset, size)) {
        reader->is_damaged = TRUE;
        return (VarintReader){0};
    }
    const guint8 *start = window->bytes->data + (offset - window->start);
    return (VarintReader){start, start + size, FALSE};
}

Postings segment_reader_postings(SegmentReader *reader)
{
    Posting before = {reader->segment.first_document, 0, 0, reader->offsets[STREAM_POSITIONS]};
    VarintReader bytes = read_stream(reader, STREAM_POSTINGS, reader->offsets[STREAM_POSTINGS],
                                     reader->sizes[STREAM_POSTINGS]);
    return (Postings){before, bytes, reader};
}

VarintReader segment_reader_positions(SegmentReader *reader, const Posting *posting)
{
    return read_stream(reader, STREAM_POSITIONS, posting->position_offset, posting->position_bytes);
}
