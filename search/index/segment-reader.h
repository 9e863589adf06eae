/* segment-reader.h: walking through a segment's keys, and reading what is filed under them.
 * A damaged segment reads as if it ended early, and says so in `is_damaged`. */
#pragma once
#include "base/varint.h"
#include "search/index/segment.h"

/* The chunks of a stream that were read last. */
typedef struct {
    GByteArray *bytes;
    guint64 start;
} StreamWindow;

typedef struct {
    const SegmentStore *store;
    Segment segment;
    gboolean is_damaged;

    char key[SEGMENT_KEY_MOST_BYTES + 1];
    guint shared; /* How many bytes it is known to have in common with the key before. */
    guint64 offsets[STREAM_COUNT], sizes[STREAM_COUNT];

    GBytes *block;
    VarintReader entries;
    StreamWindow windows[STREAM_COUNT];
} SegmentReader;

SegmentReader *segment_reader_new(const SegmentStore *store, const Segment *segment);
void segment_reader_free(SegmentReader *reader);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SegmentReader, segment_reader_free)

/* To the first key that is not before @key; to the next key. FALSE if there is none. */
gboolean segment_reader_seek(SegmentReader *reader, const char *key);
gboolean segment_reader_next(SegmentReader *reader);

/* Goes through the postings of one key. It lasts until the reader begins another. */
typedef struct {
    Posting posting;
    VarintReader bytes;
    SegmentReader *reader;
} Postings;

Postings segment_reader_postings(SegmentReader *reader);

static inline gboolean postings_next(Postings *postings)
{
    Posting *posting = &postings->posting;
    if (postings->bytes.at == postings->bytes.end)
        return FALSE;
    guint64 head = varint_get(&postings->bytes);
    guint64 document = posting->document + (head >> 2);
    posting->document = document;
    posting->position_offset += posting->position_bytes;
    posting->count = 1;
    posting->position_bytes = head & 3;
    if (posting->position_bytes == POSTING_IN_FULL) {
        posting->count = varint_get(&postings->bytes);
        posting->position_bytes = posting->count + varint_get(&postings->bytes);
    }
    if (G_LIKELY(document <= postings->reader->segment.last_document && !postings->bytes.failed))
        return TRUE;
    postings->reader->is_damaged = TRUE;
    return FALSE;
}

/* The bytes of the positions of @posting, borrowed until the next call. */
VarintReader segment_reader_positions(SegmentReader *reader, const Posting *posting);
