#include "search/highlight.h"

#include "search/proximity.h"

#include <string.h>

#define CONTEXT_CHARACTERS 60

static void add_span(GArray *spans, const Token *first, const Token *last)
{
    Span span = {first->start, last->end};
    g_array_append_val(spans, span);
}

static void find_words(const Query *query, const Tokens *tokens, GArray *spans)
{
    guint count = query->words->len;
    g_autofree Occurrences *words = g_new0(Occurrences, count);
    g_autoptr(GArray) positions = g_array_new(FALSE, FALSE, sizeof(Position));
    g_autoptr(GPtrArray) found = g_ptr_array_new();
    for (guint i = 0; i < count; i++) {
        for (guint j = 0; j < tokens->count; j++) {
            if (!query_word_accepts(query, i, tokens_term(tokens, j)))
                continue;
            g_array_append_val(positions, tokens->list[j].position);
            g_ptr_array_add(found, &tokens->list[j]);
            words[i].count++;
        }
        if (words[i].count == 0)
            return;
    }
    const Position *all = (const Position *)positions->data;
    for (guint i = 0; i < count; i++)
        words[i].positions = i == 0 ? all : words[i - 1].positions + words[i - 1].count;

    for (guint i = 0; count == 1 && i < found->len; i++)
        add_span(spans, found->pdata[i], found->pdata[i]);
    for (gboolean is_first = TRUE; count > 1 && proximity_next(words, count, query->slop, is_first);
         is_first = FALSE) {
        const Token *first = found->pdata[words[0].at];
        for (guint i = 0; i < count; i++) {
            const Token *token = found->pdata[words[i].positions - all + words[i].at];
            add_span(spans, query->slop == PHRASE ? first : token, token);
        }
    }
}

static gboolean looks_in(const Query *query, const char *field)
{
    const char *whole = field != NULL ? FIELD_DESCRIPTION : FIELD_TEXT;
    return query->field == NULL || g_str_equal(query->field, whole) ||
           g_strcmp0(query->field, field) == 0;
}

static void find_all(const Query *query, const char *field, const Tokens *tokens, GArray *spans)
{
    if (query->type == QUERY_NOT || query->type == QUERY_FILTER)
        return;
    if (query->type == QUERY_WORDS && looks_in(query, field))
        find_words(query, tokens, spans);
    for (guint i = 0; i < query->children->len; i++)
        find_all(query->children->pdata[i], field, tokens, spans);
}

static int compare_spans(gconstpointer a, gconstpointer b)
{
    guint start_a = ((const Span *)a)->start;
    guint start_b = ((const Span *)b)->start;
    return (start_a > start_b) - (start_a < start_b);
}

GArray *highlight_find(const Query *query, const char *field, const char *text)
{
    g_autoptr(Tokens) tokens = tokens_new(text);
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(Span));
    find_all(query, field, tokens, spans);
    g_array_sort(spans, compare_spans);

    Span *all = (Span *)spans->data;
    guint kept = 0;
    for (guint i = 0; i < spans->len; i++) {
        if (kept > 0 && all[i].start < all[kept - 1].end)
            all[kept - 1].end = MAX(all[kept - 1].end, all[i].end);
        else
            all[kept++] = all[i];
    }
    return g_array_set_size(spans, kept);
}

static char *copy_on_one_line(const char *from, const char *to)
{
    return g_strdelimit(g_strndup(from, to - from), "\n", ' ');
}

static const char *find_context_start(const char *text, const char *match)
{
    const char *start = match;
    for (int i = 0; i < CONTEXT_CHARACTERS && start > text; i++)
        start = g_utf8_prev_char(start);
    const char *word = start + strcspn(start, " \n") + 1;
    return start > text && word < match ? word : start;
}

static const char *find_context_end(const char *match_end)
{
    const char *end = match_end;
    const char *space = NULL;
    for (int i = 0; i < CONTEXT_CHARACTERS && *end != '\0'; i++) {
        end = g_utf8_next_char(end);
        space = *end == ' ' || *end == '\n' ? end : space;
    }
    return *end != '\0' && space != NULL ? space : end;
}

Quote highlight_quote(const char *text, Span span)
{
    const char *start = text + span.start;
    const char *end = text + span.end;
    return (Quote){copy_on_one_line(find_context_start(text, start), start),
                   copy_on_one_line(start, end), copy_on_one_line(end, find_context_end(end))};
}

void quote_clear(Quote *quote)
{
    g_free(quote->before);
    g_free(quote->match);
    g_free(quote->after);
}
