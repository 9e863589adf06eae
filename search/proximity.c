#include "search/proximity.h"

#include <stdlib.h>

static int compare_starts(const void *a, const void *b)
{
    guint32 first = ((const Extent *)a)->start;
    guint32 second = ((const Extent *)b)->start;
    return (first > second) - (first < second);
}

/* Of those that start together, the most exact comes first, and then the shortest. */
static int compare_extents(const void *a, const void *b)
{
    const Extent *first = a;
    const Extent *second = b;
    if (first->start != second->start)
        return compare_starts(a, b);
    if (first->is_variant != second->is_variant)
        return first->is_variant - second->is_variant;
    return (first->end > second->end) - (first->end < second->end);
}

Occurrences proximity_sort(GArray *extents)
{
    if (extents->len > 1)
        qsort(extents->data, extents->len, sizeof(Extent), compare_extents);
    return (Occurrences){
        .extents = (Extent *)extents->data, .count = extents->len, .may_overlap = TRUE};
}

/* next_phrase() never goes back, so where occurrences start together and end apart it could choose
 * one that leads nowhere. This leaves only those from which the phrase can be finished. */
static void drop_dead_ends(Occurrences *words, guint count)
{
    for (guint i = count - 1; i-- > 0;) {
        Occurrences *word = &words[i];
        const Occurrences *next = word + 1;
        guint kept = 0;
        for (guint j = 0; j < word->count && next->count > 0; j++) {
            Extent wanted = {.start = word->extents[j].end};
            if (bsearch(&wanted, next->extents, next->count, sizeof wanted, compare_starts) != NULL)
                word->extents[kept++] = word->extents[j];
        }
        word->count = kept;
    }
}

static gboolean any_may_overlap(const Occurrences *words, guint count)
{
    for (guint i = 0; i < count; i++) {
        if (words[i].may_overlap)
            return TRUE;
    }
    return FALSE;
}

/* Moves to the first occurrence that starts at @from or later. FALSE if there is none. */
static inline gboolean advance(Occurrences *word, guint32 from)
{
    guint at = word->at;
    while (at < word->count && word->extents[at].start < from)
        at++;
    word->at = at;
    return at < word->count;
}

/* Moves the first word to where the second follows it. Most of a search for common words is spent
 * here, and which of them is behind cannot be predicted, so this adds where it might branch. */
static gboolean next_pair(Occurrences *first, Occurrences *second)
{
    guint i = first->at;
    guint j = second->at;
    while (i < first->count && j < second->count) {
        guint32 end = first->extents[i].end;
        guint32 start = second->extents[j].start;
        if (end == start)
            break;
        i += end < start;
        j += start < end;
    }
    first->at = i;
    second->at = j;
    return i < first->count && j < second->count;
}

static gboolean next_phrase(Occurrences *words, guint count)
{
    if (count == 1)
        return words[0].at < words[0].count;
    for (; next_pair(&words[0], &words[1]); words[0].at++) {
        guint i = 2;
        for (; i < count; i++) {
            guint32 wanted = proximity_current(&words[i - 1])->end;
            if (!advance(&words[i], wanted))
                return FALSE;
            if (proximity_current(&words[i])->start != wanted)
                break;
        }
        if (i == count)
            return TRUE;
    }
    return FALSE;
}

/* Two runs may be the halves of one compound. */
static gboolean may_share_word(const Occurrences *a, const Occurrences *b)
{
    return a->run != NULL && b->run != NULL && !g_str_equal(a->run, b->run);
}

/* A word that the query has twice must be in the text twice. */
static gboolean is_taken(const Occurrences *words, guint index)
{
    guint32 start = proximity_current(&words[index])->start;
    for (guint i = 0; i < index; i++) {
        if (G_UNLIKELY(proximity_current(&words[i])->start == start) &&
            !may_share_word(&words[i], &words[index]))
            return TRUE;
    }
    return FALSE;
}

static gboolean next_window(Occurrences *words, guint count, int slop)
{
    for (;;) {
        guint first = 0;
        gint64 start = G_MAXUINT32;
        gint64 end = 0;
        gint64 filled = 0;
        for (guint i = 0; i < count; i++) {
            Occurrences *word = &words[i];
            while (word->at < word->count && is_taken(words, i))
                word->at++;
            if (word->at >= word->count)
                return FALSE;
            const Extent *extent = proximity_current(word);
            first = extent->start < start ? i : first;
            start = MIN(start, extent->start);
            end = MAX(end, extent->end);
            filled += extent->end - extent->start;
        }
        if (end - start - filled <= slop)
            return TRUE;
        /* Its next occurrences are no nearer, until one ends within reach of the others. */
        Occurrences *word = &words[first];
        gint64 reach = end - slop - (filled - (proximity_current(word)->end - start));
        do
            word->at++;
        while (word->at < word->count && proximity_current(word)->end < reach);
    }
}

gboolean proximity_next(Occurrences *words, guint count, int slop, gboolean is_first)
{
    if (is_first && slop < 0 && any_may_overlap(words, count - 1))
        drop_dead_ends(words, count);
    /* Matches do not overlap, so the next begins after the last word of this one. */
    guint32 from = 0;
    for (guint i = 0; i < count && !is_first; i++)
        from = MAX(from, proximity_current(&words[i])->end);
    for (guint i = 0; i < count; i++) {
        words[i].at = is_first ? 0 : words[i].at;
        advance(&words[i], from);
    }
    return slop < 0 ? next_phrase(words, count) : next_window(words, count, slop);
}

void proximity_list_phrases(Occurrences *words, guint count, GArray *extents)
{
    for (gboolean has_match = proximity_next(words, count, -1, TRUE); has_match;
         has_match = next_phrase(words, count)) {
        Extent whole = {.start = proximity_current(&words[0])->start,
                        .end = proximity_current(&words[count - 1])->end};
        g_array_append_val(extents, whole);
        words[0].at++;
    }
}
