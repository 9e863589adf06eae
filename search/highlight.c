#include "search/highlight.h"

#include "search/proximity.h"
#include "search/text/fold.h"
#include "search/text/run-pattern.h"
#include "search/text/unspaced.h"

#include <string.h>

#define CONTEXT_CHARACTERS 60

typedef struct {
    const char *text;
    const Tokens *tokens;
    const Span *words; /* By number. */
} Text;

static void add_run_extents(const Tokens *tokens, const TermPattern *pattern, GArray *extents)
{
    g_autoptr(RunPattern) run = run_pattern_new(pattern);
    g_autofree RunToken *found = g_new(RunToken, tokens->count);
    guint count = 0;
    guint hopeless = 0;
    for (guint i = 0; i < tokens->count; i++) {
        if (!term_pattern_accepts(pattern, tokens_term(tokens, i), &hopeless))
            continue;
        found[count] =
            (RunToken){tokens->list[i].position, run_pattern_add_term(run, tokens_term(tokens, i))};
        count += found[count].term != 0;
    }
    run_pattern_match(run, found, count, extents);
}

static void add_term_extents(const Tokens *tokens, const TermPattern *pattern, GArray *extents)
{
    guint hopeless = 0;
    for (guint i = 0; i < tokens->count; i++) {
        if (term_pattern_accepts(pattern, tokens_term(tokens, i), &hopeless)) {
            Extent extent = position_extent(tokens->list[i].position);
            g_array_append_val(extents, extent);
        }
    }
}

/* The occurrences of each word of @query, or NULL if one has none. @arrays comes to own their
 * extents. */
static Occurrences *list_occurrences(const Query *query, const Tokens *tokens, GPtrArray *arrays)
{
    g_autofree Occurrences *words = g_new0(Occurrences, query->words->len);
    for (guint i = 0; i < query->words->len; i++) {
        GArray *extents = g_array_new(FALSE, FALSE, sizeof(Extent));
        g_ptr_array_add(arrays, extents);
        const GPtrArray *patterns = query->words->pdata[i];
        const char *run = NULL;
        for (guint j = 0; j < patterns->len; j++) {
            const TermPattern *pattern = patterns->pdata[j];
            if (pattern->match == TERM_RUN) {
                add_run_extents(tokens, pattern, extents);
                run = pattern->text;
            } else {
                add_term_extents(tokens, pattern, extents);
            }
        }
        const Query *phrase = query->parts->pdata[i];
        g_autofree Occurrences *parts =
            phrase != NULL ? list_occurrences(phrase, tokens, arrays) : NULL;
        if (parts != NULL)
            proximity_list_phrases(parts, phrase->words->len, extents);
        if (extents->len == 0)
            return NULL;
        words[i] = proximity_sort(extents);
        words[i].run = run;
    }
    return g_steal_pointer(&words);
}

/* The bytes of the word @word, in a script without spaces, less @skipped and @left letters. */
static Span trim_word(const Text *text, Span word, guint skipped, guint left)
{
    if (skipped + left == 0)
        return word;
    g_autofree char *printed = g_strndup(text->text + word.start, word.end - word.start);
    if (fold_unspaced_script(g_utf8_get_char(printed)) == 0)
        return word;
    g_autoptr(GArray) run = unspaced_read_run(printed);
    if (skipped + left >= run->len)
        return word;
    const UnspacedLetter *letters = (const UnspacedLetter *)run->data;
    return (Span){word.start + (letters[skipped].start - printed),
                  word.start + (letters[run->len - 1 - left].end - printed)};
}

static void add_span(GArray *spans, const Text *text, const Extent *first, const Extent *last)
{
    Span span = {trim_word(text, text->words[first->start], first->skipped, 0).start,
                 trim_word(text, text->words[last->end - 1], 0, last->left).end};
    g_array_append_val(spans, span);
}

static void find_words(const Query *query, const Text *text, GArray *spans)
{
    guint count = query->words->len;
    g_autoptr(GPtrArray) arrays = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autofree Occurrences *words = list_occurrences(query, text->tokens, arrays);
    if (words == NULL)
        return;
    for (guint i = 0; count == 1 && i < words->count; i++)
        add_span(spans, text, &words->extents[i], &words->extents[i]);
    for (gboolean is_first = TRUE; count > 1 && proximity_next(words, count, query->slop, is_first);
         is_first = FALSE) {
        for (guint i = 0; i < count; i++) {
            const Extent *extent = proximity_current(&words[i]);
            add_span(spans, text, query->slop == PHRASE ? proximity_current(words) : extent,
                     extent);
        }
    }
}

static gboolean looks_in(const Query *query, const char *field)
{
    const char *whole = field != NULL ? FIELD_DESCRIPTION : FIELD_TEXT;
    return query->field == NULL || g_str_equal(query->field, whole) ||
           g_strcmp0(query->field, field) == 0;
}

static void find_all(const Query *query, const char *field, const Text *text, GArray *spans)
{
    if (query->type == QUERY_NOT || query->type == QUERY_FILTER)
        return;
    if (query->type == QUERY_WORDS && looks_in(query, field))
        find_words(query, text, spans);
    for (guint i = 0; i < query->children->len; i++)
        find_all(query->children->pdata[i], field, text, spans);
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
    g_autofree Span *words = g_new0(Span, tokens->word_count);
    /* A word's own token comes before any that joins it to the next. */
    for (guint i = tokens->count; i-- > 0;) {
        const Token *token = &tokens->list[i];
        words[position_start(token->position)] = (Span){token->start, token->end};
    }
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(Span));
    find_all(query, field, &(Text){text, tokens, words}, spans);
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
