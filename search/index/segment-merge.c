#include "search/index/segment-merge.h"

#include "search/index/segment-reader.h"

#include <string.h>

/* So each posting is rewritten about once for every fourfold growth of its segment. */
#define SEGMENTS_A_MERGE 4
#define ALIKE_WITHIN 2
#define ALL_ALIKE_BELOW 16384

guint segment_merge_choose(const GArray *segments, gint64 most_bytes)
{
    const Segment *all = (const Segment *)segments->data;
    guint count = 0;
    gint64 total = 0;
    for (guint i = segments->len; i-- > 0; count++) {
        gint64 newest = MAX(all[segments->len - 1].bytes, ALL_ALIKE_BELOW);
        total += all[i].bytes;
        if (all[i].bytes > ALIKE_WITHIN * newest || total > most_bytes)
            break;
    }
    return count >= SEGMENTS_A_MERGE ? count : 0;
}

static void copy_postings(SegmentReader *reader, const guint8 *is_live, guint32 first_document,
                          SegmentWriter *writer)
{
    Postings postings = segment_reader_postings(reader);
    while (postings_next(&postings)) {
        const Posting *posting = &postings.posting;
        if (!is_live[posting->document - first_document])
            continue;
        VarintReader positions = segment_reader_positions(reader, posting);
        if (!reader->is_damaged)
            segment_writer_add(writer, posting->document, posting->count, positions.at,
                               posting->position_bytes);
    }
}

/* Puts the indexes of the readers that are at the least key into @least, and counts them. */
static guint find_least(const GPtrArray *readers, guint *least)
{
    guint count = 0;
    for (guint i = 0; i < readers->len; i++) {
        const SegmentReader *reader = readers->pdata[i];
        int order =
            count == 0 ? 0 : strcmp(reader->key, ((SegmentReader *)readers->pdata[least[0]])->key);
        count = order < 0 ? 0 : count;
        if (order <= 0)
            least[count++] = i;
    }
    return count;
}

gboolean segment_merge(const SegmentStore *store, const Segment *segments, guint count,
                       const guint8 *is_live, SegmentWriter *writer)
{
    g_autoptr(GPtrArray) all = g_ptr_array_new_with_free_func((GDestroyNotify)segment_reader_free);
    g_autoptr(GPtrArray) unfinished = g_ptr_array_new();
    for (guint i = 0; i < count; i++) {
        g_ptr_array_add(all, segment_reader_new(store, &segments[i]));
        if (segment_reader_seek(all->pdata[i], ""))
            g_ptr_array_add(unfinished, all->pdata[i]);
    }
    g_autofree guint *least = g_new0(guint, count);
    while (unfinished->len > 0) {
        guint found = find_least(unfinished, least);
        for (guint i = 0; i < found; i++)
            copy_postings(unfinished->pdata[least[i]], is_live, segments[0].first_document, writer);
        segment_writer_end_key(writer, ((SegmentReader *)unfinished->pdata[least[0]])->key);
        while (found-- > 0) {
            if (!segment_reader_next(unfinished->pdata[least[found]]))
                g_ptr_array_remove_index(unfinished, least[found]);
        }
    }
    gboolean is_whole = TRUE;
    for (guint i = 0; i < count; i++)
        is_whole &= !((SegmentReader *)all->pdata[i])->is_damaged;
    return is_whole;
}
