/* segments.h: the index's segments in the database. Private to the catalogue. */
#pragma once
#include "catalog/db/db.h"
#include "search/index/segment-builder.h"

SegmentStore segments_store(Db *db);

/* Of Segment, in the order of their documents. */
GArray *segments_list(Db *db);

/* Writes @builder, which holds documents @first to @last, and merges what is then worth merging. */
void segments_add(Db *db, const SegmentBuilder *builder, guint32 first, guint32 last);

/* Removes the segments none of whose documents is left. */
void segments_drop_empty(Db *db);
