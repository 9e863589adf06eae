/* segment-merge.h: keeping the segments few, by joining the newest ones when they are alike. */
#pragma once
#include "search/index/segment-writer.h"

/* How many of the last of @segments, which are of Segment, should become one of at most
 * @most_bytes; 0 if it is not yet worth it. */
guint segment_merge_choose(const GArray *segments, gint64 most_bytes);

/* Writes those of the postings of @count segments for whose documents @is_live, which begins with
 * the first segment's first document, is set. FALSE if a segment is damaged. */
gboolean segment_merge(const SegmentStore *store, const Segment *segments, guint count,
                       const guint8 *is_live, SegmentWriter *writer);
