#include "search/text/typed-words.h"

#include "search/text/fold.h"
#include "search/text/term-pattern.h"
#include "search/text/tokens.h"
#include "search/text/wildcard.h"

#include <string.h>

#define MOST_ENDINGS 4

/* What stands at one position of the text. */
typedef struct {
    const char *terms[2];
    const char *start, *end;
    gunichar script; /* As term_pattern_run_script() gives it. */
} Part;

static Part *list_parts(const Tokens *tokens, const char *text)
{
    Part *parts = g_new0(Part, tokens->word_count + 1);
    for (guint i = 0; i < tokens->count; i++) {
        const Token *token = &tokens->list[i];
        if (position_is_joined(token->position))
            continue;
        const char *term = tokens_term(tokens, i);
        Part *part = &parts[position_start(token->position)];
        const char *first = part->terms[0] != NULL ? part->terms[0] : term;
        *part = (Part){
            {first, term}, text + token->start, text + token->end, term_pattern_run_script(term)};
    }
    return parts;
}

static void free_word(gpointer data)
{
    TypedWord *word = data;
    g_string_free(word->spellings[0], TRUE);
    g_string_free(word->spellings[1], TRUE);
    g_clear_pointer(&word->parts, g_ptr_array_unref);
    g_free(word);
}

GPtrArray *typed_words_new(void)
{
    return g_ptr_array_new_with_free_func(free_word);
}

TypedWord *typed_words_add(GPtrArray *words)
{
    TypedWord *word = g_new0(TypedWord, 1);
    word->spellings[0] = g_string_new(NULL);
    word->spellings[1] = g_string_new(NULL);
    g_ptr_array_add(words, word);
    return word;
}

static void append(TypedWord *word, const char *first, const char *second)
{
    gboolean is_second_star = *first == '*' && g_str_has_suffix(word->spellings[0]->str, "*");
    g_string_append(word->spellings[0], first + is_second_star);
    g_string_append(word->spellings[1], second + is_second_star);
}

void typed_word_add_star(TypedWord *word)
{
    append(word, "*", "*");
}

/* A vowel sign after a wildcard has no letter, and so is in no token. */
static gboolean is_sign(const char *at)
{
    Folded folded;
    fold_character(g_utf8_get_char(at), &folded);
    return wildcard_is_sign((guchar)*at) || folded.class == CHARACTER_ATTACHED;
}

static void append_signs(TypedWord *word, const char *from, const char *to)
{
    for (const char *at = from; at < to; at = g_utf8_next_char(at)) {
        Folded folded;
        fold_character(g_utf8_get_char(at), &folded);
        gboolean is_wildcard = wildcard_is_sign((guchar)*at);
        g_autofree char *sign =
            is_wildcard ? g_strndup(at, 1) : g_strndup(folded.bytes, folded.length);
        if (*sign != FOLD_UMLAUT)
            append(word, sign, sign);
    }
}

/* At the end of a word, "?" is a question mark. */
static void append_closing_signs(TypedWord *word, const char *from)
{
    const char *to = from;
    while (wildcard_is_sign((guchar)*from) && is_sign(to))
        to = g_utf8_next_char(to);
    while (to > from && to[-1] == '?')
        to--;
    append_signs(word, from, to);
}

static void append_opening_signs(TypedWord *word, const char *gap, const char *to)
{
    const char *from = to;
    while (from > gap && is_sign(g_utf8_prev_char(from)))
        from = g_utf8_prev_char(from);
    while (from < to && !wildcard_is_sign((guchar)*from))
        from++;
    append_signs(word, from, to);
}

/* Whether wildcards make one word of @part and the one before it. */
static gboolean follows_wildcards(const Part *part)
{
    gboolean has_wildcard = FALSE;
    for (const char *at = part[-1].end; at < part->start; at = g_utf8_next_char(at)) {
        if (!is_sign(at) && !fold_is_apostrophe(g_utf8_get_char(at)))
            return FALSE;
        has_wildcard |= wildcard_is_sign((guchar)*at);
    }
    return has_wildcard && part->script == part[-1].script;
}

static gboolean continues_run(const Part *part, TypedFlags flags)
{
    const char *gap = part[-1].end;
    return fold_unspaced_script(part->script) != 0 && part->script == part[-1].script &&
           ((flags & TYPED_IN_ORDER) || strcspn(gap, " \t") >= (gsize)(part->start - gap));
}

static gboolean follows_apostrophe(const Part *part)
{
    return part->script == 0 && part[-1].script == 0 &&
           tokens_is_apostrophe(part[-1].end, part->start);
}

/* Reads into @word the parts from @part on that are one term or run. Returns the next part. */
static const Part *read_word(TypedWord *word, const Part *part, const char *gap, TypedFlags flags)
{
    gboolean has_wildcards = (flags & TYPED_WITH_WILDCARDS) != 0;
    if (has_wildcards)
        append_opening_signs(word, gap, part->start);
    append(word, part->terms[0], part->terms[1]);
    for (part++; part->start != NULL; part++) {
        if (has_wildcards && follows_wildcards(part))
            append_signs(word, part[-1].end, part->start);
        else if (!continues_run(part, flags))
            break;
        append(word, part->terms[0], part->terms[1]);
    }
    if (has_wildcards)
        append_closing_signs(word, part[-1].end);
    /* Each ideograph is a term, so only wildcards before its end make a run of them. */
    gunichar script = part[-1].script;
    const char *wildcard = strpbrk(word->spellings[0]->str, WILDCARDS);
    word->is_run = fold_unspaced_script(script) != 0 ||
                   (script != 0 && wildcard != NULL && !g_str_equal(wildcard, "*"));
    return part;
}

/* Makes one word of those from @first on. */
static void join_words(GPtrArray *words, guint first)
{
    GPtrArray *parts = typed_words_new();
    while (words->len > first)
        g_ptr_array_add(parts, g_ptr_array_steal_index(words, first));
    TypedWord *whole = typed_words_add(words);
    whole->parts = parts;
    for (guint i = 0; i < parts->len; i++) {
        const TypedWord *part = parts->pdata[i];
        append(whole, part->spellings[0]->str, part->spellings[1]->str);
    }
}

GPtrArray *typed_words_read(const char *text, TypedFlags flags)
{
    g_autoptr(Tokens) tokens = tokens_new(text);
    g_autofree Part *parts = list_parts(tokens, text);
    GPtrArray *words = typed_words_new();
    for (const Part *part = parts; part->start != NULL;) {
        guint first = words->len;
        do {
            const char *gap = part > parts ? part[-1].end : text;
            part = read_word(typed_words_add(words), part, gap, flags);
        } while (part->start != NULL && follows_apostrophe(part));
        if (words->len > first + 1)
            join_words(words, first);
    }
    return words;
}

static void clear_ending(gpointer data)
{
    TypedEnding *ending = data;
    g_free(ending->before);
    g_free(ending->start);
}

GArray *typed_words_list_endings(const char *text)
{
    g_autoptr(Tokens) tokens = tokens_new(text);
    g_autofree Part *parts = list_parts(tokens, text);
    GArray *endings = g_array_new(FALSE, FALSE, sizeof(TypedEnding));
    g_array_set_clear_func(endings, clear_ending);
    const Part *last = &parts[MAX(tokens->word_count, 1) - 1];
    if (last->terms[1] == NULL)
        return endings;
    g_autoptr(GString) start = g_string_new(NULL);
    for (guint i = tokens->word_count; i-- > 0 && endings->len < MOST_ENDINGS;) {
        g_string_prepend(start, parts[i].terms[1]);
        /* The apostrophes that were typed stay in what is offered. */
        TypedEnding ending = {g_strndup(text, last->start - text), g_strdup(start->str),
                              start->len - strlen(last->terms[1]),
                              fold_unspaced_script(last->script) != 0};
        g_array_prepend_val(endings, ending);
        if (i == 0 || !(continues_run(&parts[i], 0) || follows_apostrophe(&parts[i])))
            break;
    }
    return endings;
}
