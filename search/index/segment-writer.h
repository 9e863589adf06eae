/* segment-writer.h: writing a segment, its keys in order and each key's documents in order. */
#pragma once
#include "search/index/segment.h"

typedef struct SegmentWriter SegmentWriter;

SegmentWriter *segment_writer_new(const SegmentStore *store, const Segment *segment);

/* @positions holds @size bytes: the difference of each of @count positions from the one before. */
void segment_writer_add(SegmentWriter *writer, guint32 document, guint32 count,
                        const void *positions, guint32 size);

/* Files what has been added since the last call, if anything, under @key. */
void segment_writer_end_key(SegmentWriter *writer, const char *key);

/* Frees @writer, and returns the size of the segment. */
gint64 segment_writer_finish(SegmentWriter *writer);
