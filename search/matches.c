#include "search/matches.h"

GArray *matches_new(guint room)
{
    return g_array_sized_new(FALSE, FALSE, sizeof(Match), MAX(room, 1));
}

static Match combine(Match a, Match b)
{
    return (Match){a.document, a.score + b.score, a.has_words || b.has_words};
}

static GArray *filter(GArray *a, GArray *b, gboolean keeps_shared, gboolean keeps_others)
{
    Match *all = (Match *)a->data;
    const Match *other = (const Match *)b->data;
    const Match *end = other + b->len;
    guint kept = 0;
    for (guint i = 0; i < a->len; i++) {
        while (other < end && other->document < all[i].document)
            other++;
        gboolean is_shared = other < end && other->document == all[i].document;
        if (is_shared ? keeps_shared : keeps_others)
            all[kept++] = is_shared ? combine(all[i], *other) : all[i];
    }
    g_array_unref(b);
    return g_array_set_size(a, kept);
}

GArray *matches_both(GArray *a, GArray *b)
{
    return filter(a, b, TRUE, FALSE);
}

GArray *matches_without(GArray *a, GArray *b)
{
    return filter(a, b, FALSE, TRUE);
}

GArray *matches_favour(GArray *a, GArray *b)
{
    if (b->len > 0)
        return filter(a, b, TRUE, TRUE);
    g_array_unref(b);
    return a;
}

GArray *matches_either(GArray *a, GArray *b)
{
    GArray *all = g_array_set_size(matches_new(a->len + b->len), a->len + b->len);
    Match *out = (Match *)all->data;
    const Match *first = (const Match *)a->data;
    const Match *second = (const Match *)b->data;
    for (guint i = 0, j = 0; i < a->len || j < b->len;) {
        if (j == b->len || (i < a->len && first[i].document < second[j].document))
            *out++ = first[i++];
        else if (i == a->len || second[j].document < first[i].document)
            *out++ = second[j++];
        else
            *out++ = combine(first[i++], second[j++]);
    }
    g_array_unref(a);
    g_array_unref(b);
    return g_array_set_size(all, out - (Match *)all->data);
}
