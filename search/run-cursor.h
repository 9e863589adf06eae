/* run-cursor.h: going through the documents of one segment that may hold a run of letters. */
#pragma once
#include "search/index/index.h"

typedef struct RunCursor RunCursor;

/* @pattern is a TERM_RUN. @field may be NULL. */
RunCursor *run_cursor_new(Index *index, SegmentReader *reader, const char *field,
                          const TermPattern *pattern);
void run_cursor_free(RunCursor *cursor);

/* The first from @document on, or 0. It never goes back. */
guint32 run_cursor_seek(RunCursor *cursor, guint32 document);

/* Appends an Extent for each match in @document. */
void run_cursor_read(RunCursor *cursor, guint32 document, GArray *extents);
