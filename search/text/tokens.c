#include "search/text/tokens.h"

#include "annotations/words.h"
#include "search/text/fold.h"

#include <string.h>

#define LONGEST_HYPHEN 3 /* In bytes. */

/* A word as it is read, with FOLD_UMLAUT in it. */
typedef struct {
    char bytes[TERM_MOST_BYTES + 1];
    guint length;
    gboolean has_umlaut;
    gboolean is_cut;
    const char *start, *end;
} Spelling;

static void append_folded(Spelling *word, const char *bytes, guint length)
{
    word->is_cut |= word->length + length > TERM_MOST_BYTES;
    for (guint i = 0; i < length && !word->is_cut; i++) {
        gboolean is_umlaut = bytes[i] == FOLD_UMLAUT;
        if (is_umlaut && (word->length == 0 || !strchr("aou", word->bytes[word->length - 1])))
            continue;
        word->has_umlaut |= is_umlaut;
        word->bytes[word->length++] = bytes[i];
    }
}

/* Returns the first character that is not part of the word. */
static const char *read_rest(const char *at, Spelling *word, gboolean takes_letters)
{
    for (;;) {
        for (; takes_letters && g_ascii_isalnum(*at); at++) {
            word->is_cut |= word->length == TERM_MOST_BYTES;
            if (!word->is_cut)
                word->bytes[word->length++] = (char)(*at | 0x20); /* Digits have that bit too. */
        }
        if ((guchar)*at < 0x80)
            return at;
        Folded folded;
        fold_character(g_utf8_get_char(at), &folded);
        if (folded.class != CHARACTER_ATTACHED &&
            !(takes_letters && folded.class == CHARACTER_LETTER))
            return at;
        append_folded(word, folded.bytes, folded.length);
        at = g_utf8_next_char(at);
    }
}

static gboolean read_word(const char *at, Spelling *word)
{
    Folded first;
    first.class = CHARACTER_LETTER;
    for (; !g_ascii_isalnum(*at); at = g_utf8_next_char(at)) {
        if (*at == '\0')
            return FALSE;
        if ((guchar)*at < 0x80)
            continue;
        fold_character(g_utf8_get_char(at), &first);
        if (first.class == CHARACTER_LETTER || first.class == CHARACTER_IDEOGRAPH)
            break;
    }
    word->length = 0;
    word->has_umlaut = word->is_cut = FALSE;
    word->start = at;
    if (first.class == CHARACTER_IDEOGRAPH) {
        append_folded(word, first.bytes, first.length);
        at = g_utf8_next_char(at);
    }
    word->end = read_rest(at, word, first.class != CHARACTER_IDEOGRAPH);
    return TRUE;
}

/* Takes the @length bytes that follow as its term. */
static char *add_token(Tokens *tokens, Token token, guint length)
{
    if (tokens->count == tokens->room) {
        tokens->room *= 2;
        tokens->list = g_renew(Token, tokens->list, tokens->room);
    }
    token.term = tokens->terms->len;
    tokens->list[tokens->count++] = token;
    g_string_set_size(tokens->terms, token.term + length + 1);
    return tokens->terms->str + token.term;
}

static void add_word(Tokens *tokens, const char *text, const Spelling *word, Position position)
{
    Token token = {0, position, word->start - text, word->end - text};
    char *term = add_token(tokens, token, word->length);
    memcpy(term, word->bytes, word->length);
    term[word->length] = '\0';
    if (!word->has_umlaut)
        return;
    g_strdelimit(term, (const char[]){FOLD_UMLAUT, '\0'}, 'e');
    term = add_token(tokens, token, word->length);
    for (guint i = 0; i < word->length; i++) {
        if (word->bytes[i] != FOLD_UMLAUT)
            *term++ = word->bytes[i];
    }
    *term = '\0';
}

/* Whether a hyphen and the end of a line are all that lie between the two. */
static gboolean is_broken_word(const Spelling *first, const Spelling *second)
{
    const char *line_end = second->start;
    while (line_end[-1] == '\n')
        line_end--;
    if (line_end == second->start || line_end - first->end > LONGEST_HYPHEN ||
        first->length + second->length > TERM_MOST_BYTES)
        return FALSE;
    /* A soft hyphen is invisible, and so was read as part of the word. */
    g_autofree char *printed = g_strndup(first->start, line_end - first->start);
    gsize length = words_length_without_hyphen(printed);
    return printed[length] != '\0' && first->start + length <= first->end;
}

Tokens *tokens_new(const char *text)
{
    gsize length = strlen(text);
    Tokens *tokens = g_new0(Tokens, 1);
    tokens->room = length / 4 + 4;
    tokens->list = g_new(Token, tokens->room);
    tokens->terms = g_string_sized_new(length + 1);

    Spelling words[2];
    Spelling *previous = NULL;
    Spelling *word = &words[0];
    while (read_word(previous != NULL ? previous->end : text, word)) {
        if (previous != NULL && is_broken_word(previous, word)) {
            append_folded(previous, word->bytes, word->length);
            previous->end = word->end;
            add_word(tokens, text, previous, 2 * (tokens->word_count - 1) + 1);
        }
        add_word(tokens, text, word, 2 * tokens->word_count++);
        previous = word;
        word = &words[tokens->word_count % 2];
    }
    return tokens;
}

void tokens_free(Tokens *tokens)
{
    g_free(tokens->list);
    g_string_free(tokens->terms, TRUE);
    g_free(tokens);
}
