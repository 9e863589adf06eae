/* segment.h: the index is a list of segments, each for a run of documents and never changed once it
 * is written. docs/storage.md gives their format, and the catalogue stores them. */
#pragma once
#include "search/text/tokens.h"

#define SEGMENT_CHUNK_BYTES 4040 /* So that one fills a page of the database. */
#define FIELD_NAME_MOST_BYTES 64
#define SEGMENT_KEY_MOST_BYTES (FIELD_NAME_MOST_BYTES + TERM_MOST_BYTES + 2)

/* Every document is filed under this, unless its terms are those of old-terms.h. It sorts between
 * the keys of fields and the words. */
#define SEGMENT_KEY_OF_NEW_TERMS "\2"

typedef enum {
    STREAM_POSTINGS,
    STREAM_POSITIONS,
    STREAM_COUNT
} Stream;

/* Failures are not reported here: the store remembers them, and reads then come back empty. */
typedef struct {
    gpointer data;
    void (*put_chunk)(gpointer data, gint64 segment, Stream stream, guint number, GBytes *chunk);
    void (*put_terms)(gpointer data, gint64 segment, const char *first_key, GBytes *block);

    /* Appends chunks @first to @last, as far as they exist. */
    void (*read_chunks)(gpointer data, gint64 segment, Stream stream, guint first, guint last,
                        GByteArray *into);
    /* The last block that begins at or before @key or, with @after, the first that begins after. */
    GBytes *(*read_terms)(gpointer data, gint64 segment, const char *key, gboolean after);
} SegmentStore;

typedef struct {
    gint64 serial;
    guint32 first_document, last_document;
    gint64 bytes;
} Segment;

/* One term in one document. */
typedef struct {
    guint32 document;
    guint32 count;
    guint32 position_bytes;
    guint64 position_offset;
} Posting;

/* The low two bits of a posting's first number, if it has more than one position or a long one. */
#define POSTING_IN_FULL 0

/* What @term is filed under. The keys of fields sort before all words. @field may be NULL. */
static inline char *segment_key(const char *field, const char *term)
{
    return field != NULL ? g_strconcat("\1", field, "\1", term, NULL) : g_strdup(term);
}
