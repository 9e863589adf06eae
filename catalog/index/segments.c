#include "catalog/index/segments.h"

#include "base/limits.h"
#include "base/log.h"
#include "search/index/segment-merge.h"

#define CHUNK_BITS 24
/* Says nothing new, but lets PostgreSQL go to one partition. */
#define IN_PARTITION "AND address >> 25 = ?1 >> 25 "

/* Other writers wait for a merge. So a small change, such as a correction, starts only a small
 * one, and leaves the large ones to imports. */
#define LARGEST_MERGE (256 * (gint64)MEBIBYTE)
#define SMALL_CHANGE (64 * (gint64)1024)
#define LARGEST_MERGE_AFTER_SMALL_CHANGE (4 * (gint64)MEBIBYTE)

static DbValue chunk_address(gint64 segment, Stream stream, guint number)
{
    return db_integer(((segment * STREAM_COUNT + stream) << CHUNK_BITS) + number);
}

static void put_chunk(gpointer db, gint64 segment, Stream stream, guint number, GBytes *chunk)
{
    db_run(db, "INSERT INTO segment_chunks VALUES (?1, ?2)", chunk_address(segment, stream, number),
           db_bytes(chunk));
}

static void put_terms(gpointer db, gint64 segment, const char *first_key, GBytes *block)
{
    g_autoptr(GBytes) key = g_bytes_new_static(first_key, strlen(first_key));
    db_run(db, "INSERT INTO segment_keys VALUES (?1, ?2, ?3)", db_integer(segment), db_bytes(key),
           db_bytes(block));
}

static void read_chunks(gpointer db, gint64 segment, Stream stream, guint first, guint last,
                        GByteArray *into)
{
    g_autoptr(Rows) rows =
        db_query(db,
                 "SELECT chunk FROM segment_chunks WHERE address BETWEEN ?1 AND ?2 " IN_PARTITION
                 "ORDER BY address",
                 chunk_address(segment, stream, first),
                 chunk_address(segment, stream, MIN(last, (1 << CHUNK_BITS) - 1)));
    while (rows_next(rows)) {
        gsize size = 0;
        const guint8 *chunk = rows_peek_bytes(rows, 0, &size);
        g_byte_array_append(into, chunk, size);
    }
}

#define SELECT_BLOCK "SELECT block FROM segment_keys WHERE segment = ?1 AND "

static GBytes *read_terms(gpointer db, gint64 segment, const char *key, gboolean after)
{
    static const char holding[] = SELECT_BLOCK "first_key <= ?2 ORDER BY first_key DESC LIMIT 1";
    static const char next[] = SELECT_BLOCK "first_key > ?2 ORDER BY first_key LIMIT 1";
    g_autoptr(GBytes) bytes = g_bytes_new_static(key, strlen(key));
    g_autoptr(Rows) rows =
        db_query(db, after ? next : holding, db_integer(segment), db_bytes(bytes));
    return rows_next(rows) ? rows_bytes(rows, 0) : NULL;
}

SegmentStore segments_store(Db *db)
{
    return (SegmentStore){db, put_chunk, put_terms, read_chunks, read_terms};
}

GArray *segments_list(Db *db)
{
    GArray *segments = g_array_new(FALSE, FALSE, sizeof(Segment));
    g_autoptr(Rows) rows =
        db_query(db, "SELECT serial, first_unit, last_unit, bytes FROM segments ORDER BY serial");
    while (rows_next(rows)) {
        Segment segment = {rows_integer(rows, 0), rows_integer(rows, 1), rows_integer(rows, 2),
                           rows_integer(rows, 3)};
        g_array_append_val(segments, segment);
    }
    return segments;
}

static Segment begin_segment(Db *db, guint32 first, guint32 last)
{
    gint64 serial = db_get_integer(db, "SELECT max(serial) FROM segments") + 1;
    return (Segment){serial, first, last, 0};
}

static gint64 end_segment(Db *db, const Segment *segment, SegmentWriter *writer)
{
    gint64 bytes = segment_writer_finish(writer);
    db_run(db, "INSERT INTO segments VALUES (?1, ?2, ?3, ?4)", db_integer(segment->serial),
           db_integer(segment->first_document), db_integer(segment->last_document),
           db_integer(bytes));
    return bytes;
}

static void drop(Db *db, gint64 segment)
{
    db_run(db, "DELETE FROM segment_chunks WHERE address >= ?1 AND address < ?2 " IN_PARTITION,
           chunk_address(segment, 0, 0), chunk_address(segment + 1, 0, 0));
    db_run(db, "DELETE FROM segment_keys WHERE segment = ?1", db_integer(segment));
    db_run(db, "DELETE FROM segments WHERE serial = ?1", db_integer(segment));
}

void segments_drop_empty(Db *db)
{
    g_autoptr(GPtrArray) empty =
        db_get_texts(db, "SELECT serial FROM segments s WHERE NOT EXISTS (SELECT 1 FROM units u "
                         "WHERE u.serial BETWEEN s.first_unit AND s.last_unit)");
    for (guint i = 0; i < empty->len; i++)
        drop(db, g_ascii_strtoll(empty->pdata[i], NULL, 10));
}

static guint8 *find_live_documents(Db *db, const Segment *segment)
{
    guint8 *is_live = g_new0(guint8, segment->last_document - segment->first_document + 1);
    g_autoptr(Rows) rows =
        db_query(db, "SELECT serial FROM units WHERE serial BETWEEN ?1 AND ?2",
                 db_integer(segment->first_document), db_integer(segment->last_document));
    while (rows_next(rows))
        is_live[rows_integer(rows, 0) - segment->first_document] = TRUE;
    return is_live;
}

static gboolean merge_newest(Db *db, gint64 most_bytes)
{
    g_autoptr(GArray) all = segments_list(db);
    guint count = segment_merge_choose(all, most_bytes);
    if (count == 0)
        return FALSE;
    const Segment *parts = &g_array_index(all, Segment, all->len - count);
    SegmentStore store = segments_store(db);
    Segment merged = begin_segment(db, parts[0].first_document, parts[count - 1].last_document);
    g_autofree guint8 *is_live = find_live_documents(db, &merged);
    SegmentWriter *writer = segment_writer_new(&store, &merged);
    gboolean is_whole = segment_merge(&store, parts, count, is_live, writer);
    end_segment(db, &merged, writer);
    if (!is_whole) {
        log_warning("the search index could not be read; if this lasts, run `recto index`");
        drop(db, merged.serial);
        return FALSE;
    }
    for (guint i = 0; i < count; i++)
        drop(db, parts[i].serial);
    return TRUE;
}

void segments_add(Db *db, const SegmentBuilder *builder, guint32 first, guint32 last)
{
    SegmentStore store = segments_store(db);
    Segment segment = begin_segment(db, first, last);
    SegmentWriter *writer = segment_writer_new(&store, &segment);
    segment_builder_write(builder, writer);
    gboolean is_small = end_segment(db, &segment, writer) < SMALL_CHANGE;
    while (merge_newest(db, is_small ? LARGEST_MERGE_AFTER_SMALL_CHANGE : LARGEST_MERGE))
        continue;
}
