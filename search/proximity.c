#include "search/proximity.h"

static Position current(const Occurrences *word)
{
    return word->positions[word->at];
}

static gboolean next_phrase(Occurrences *words, guint count)
{
    for (guint i = 1; words[0].at < words[0].count;) {
        if (i == count)
            return TRUE;
        Occurrences *word = &words[i];
        guint32 wanted = position_end(current(word - 1));
        while (word->at < word->count && position_start(current(word)) < wanted)
            word->at++;
        if (word->at == word->count)
            return FALSE;
        if (position_start(current(word)) == wanted) {
            i++;
        } else {
            words[0].at++;
            i = 1;
        }
    }
    return FALSE;
}

/* A word that the query has twice must be in the text twice. */
static gboolean is_taken(const Occurrences *words, guint index)
{
    for (guint i = 0; i < index; i++) {
        if (position_start(current(&words[i])) == position_start(current(&words[index])))
            return TRUE;
    }
    return FALSE;
}

static gboolean next_window(Occurrences *words, guint count, int slop)
{
    for (;;) {
        Occurrences *first = &words[0];
        gint64 end = 0;
        gint64 filled = 0;
        for (guint i = 0; i < count; i++) {
            Occurrences *word = &words[i];
            while (word->at < word->count && is_taken(words, i))
                word->at++;
            if (word->at >= word->count)
                return FALSE;
            first = current(word) < current(first) ? word : first;
            end = MAX(end, position_end(current(word)));
            filled += position_end(current(word)) - position_start(current(word));
        }
        if (end - position_start(current(first)) - filled <= slop)
            return TRUE;
        first->at++;
    }
}

gboolean proximity_next(Occurrences *words, guint count, int slop, gboolean is_first)
{
    /* Matches do not overlap, so the next begins after the last word of this one. */
    guint32 from = 0;
    for (guint i = 0; i < count && !is_first; i++)
        from = MAX(from, position_end(current(&words[i])));
    for (guint i = 0; i < count; i++) {
        Occurrences *word = &words[i];
        word->at = is_first ? 0 : word->at;
        while (word->at < word->count && position_start(current(word)) < from)
            word->at++;
    }
    return slop < 0 ? next_phrase(words, count) : next_window(words, count, slop);
}
