/* word-cursor.h: going through the documents of one segment that may hold all words of a query,
 * and reading where each word is in them. */
#pragma once
#include "search/index/index.h"
#include "search/proximity.h"
#include "search/query/query.h"

typedef struct WordCursor WordCursor;

/* @query is a QUERY_WORDS. @field may be NULL. */
WordCursor *word_cursor_new(Index *index, SegmentReader *reader, const char *field,
                            const Query *query);
/* Tells the reader that it was made with of any damage that it met. */
void word_cursor_free(WordCursor *cursor);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(WordCursor, word_cursor_free)

/* The first from @document on, or 0. It never goes back. */
guint32 word_cursor_seek(WordCursor *cursor, guint32 document);

/* Those of each word in @document, which the last seek found. Borrowed until the next call. */
Occurrences *word_cursor_read(WordCursor *cursor, guint32 document);
