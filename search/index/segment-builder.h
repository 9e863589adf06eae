/* segment-builder.h: gathering the terms of new documents in memory, to be written as a segment. */
#pragma once
#include "search/index/segment-writer.h"

typedef struct SegmentBuilder SegmentBuilder;

SegmentBuilder *segment_builder_new(void);
void segment_builder_free(SegmentBuilder *builder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SegmentBuilder, segment_builder_free)

/* Documents come in rising order, and so do the positions at which one document's texts begin. */
void segment_builder_add(SegmentBuilder *builder, guint32 document, const char *field,
                         const Tokens *tokens, guint32 first_word);

gboolean segment_builder_is_full(const SegmentBuilder *builder);
void segment_builder_write(const SegmentBuilder *builder, SegmentWriter *writer);
