#include "search/text/tokens.h"

#include "annotations/words.h"
#include "search/text/fold.h"
#include "search/text/unspaced.h"
#include "search/text/wildcard.h"

#include <string.h>

#define LONGEST_HYPHEN 3   /* In bytes. */
#define MOST_APOSTROPHES 2 /* In a row: two are typed for a gershayim or a hard sign. */
#define UNSPACED_LETTER_BYTES 3

/* A word as it is read, with FOLD_UMLAUT in it. */
typedef struct {
    char bytes[TERM_MOST_BYTES + 1];
    guint length;
    gboolean has_umlaut;
    gboolean is_cut;
    CharacterClass class;
    const char *start, *end;
} Spelling;

/* The last few words, each with those after it that it has been joined to. */
typedef struct {
    Spelling words[POSITION_MOST_WORDS]; /* By their numbers, round and round. */
    guint joinable;                      /* How many of them end where the last does. */
} Recent;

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

/* Of a script without spaces, it finds only where the run starts. */
static gboolean read_word(const char *at, Spelling *word)
{
    const char *from = at;
    Folded first;
    first.class = CHARACTER_LETTER;
    for (; !g_ascii_isalnum(*at); at = g_utf8_next_char(at)) {
        if (*at == '\0')
            return FALSE;
        if ((guchar)*at < 0x80)
            continue;
        fold_character(g_utf8_get_char(at), &first);
        if (first.class != CHARACTER_SEPARATOR && first.class != CHARACTER_ATTACHED)
            break;
    }
    word->length = 0;
    word->has_umlaut = word->is_cut = FALSE;
    word->class = (guchar)*at < 0x80 ? CHARACTER_LETTER : first.class;
    word->start = at;
    if (word->class == CHARACTER_UNSPACED)
        return TRUE;
    if (word->class == CHARACTER_IDEOGRAPH) {
        append_folded(word, first.bytes, first.length);
        at = g_utf8_next_char(at);
    } else if (at > from && (guchar)at[-1] >= 0x80 &&
               fold_is_apostrophe_letter(g_utf8_get_char(g_utf8_prev_char(at)))) {
        word->start = g_utf8_prev_char(at);
    }
    word->end = read_rest(at, word, word->class == CHARACTER_LETTER);
    return TRUE;
}

/* Takes the @length bytes that follow as its term. */
static inline char *add_token(Tokens *tokens, Token token, guint length)
{
    if (tokens->count == tokens->room) {
        tokens->room *= 2;
        tokens->list = g_renew(Token, tokens->list, tokens->room);
    }
    token.term = tokens->term_bytes;
    tokens->list[tokens->count++] = token;
    tokens->term_bytes += length + 1;
    if (tokens->term_bytes > tokens->term_room) {
        tokens->term_room = 2 * tokens->term_bytes;
        tokens->terms = g_realloc(tokens->terms, tokens->term_room);
    }
    return tokens->terms + token.term;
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
    if (line_end == second->start || line_end - first->end > LONGEST_HYPHEN)
        return FALSE;
    /* A soft hyphen is invisible, and so was read as part of the word. */
    g_autofree char *printed = g_strndup(first->start, line_end - first->start);
    gsize length = words_length_without_hyphen(printed);
    return printed[length] != '\0' && first->start + length <= first->end;
}

/* Without their apostrophes, we're, we'll and she'll would be taken for other common words. */
static gboolean is_contracted_verb(const char *word)
{
    return (g_ascii_strncasecmp(word, "re", 2) == 0 || g_ascii_strncasecmp(word, "ll", 2) == 0) &&
           !g_unichar_isalnum(g_utf8_get_char(word + 2)) &&
           !g_unichar_ismark(g_utf8_get_char(word + 2));
}

gboolean tokens_is_apostrophe(const char *from, const char *to)
{
    int count = 0;
    for (const char *at = from; at < to; at = g_utf8_next_char(at)) {
        if (!fold_is_apostrophe(g_utf8_get_char(at)) || ++count > MOST_APOSTROPHES)
            return FALSE;
    }
    /* Between digits it marks feet or minutes. */
    gboolean is_in_number = g_ascii_isdigit(from[-1]) && g_ascii_isdigit(*to);
    return count > 0 && !is_in_number && !is_contracted_verb(to);
}

/* Whether the two are also one word. @kept gets how many bytes between them are part of it: those
 * of "Sm?th" are, since a query that is typed so has a wildcard, and must find it. */
static gboolean is_one_word(const Spelling *first, const Spelling *second, guint *kept)
{
    const char *gap = first->end;
    *kept = 0;
    if (*gap == ' ')
        return FALSE;
    if (is_broken_word(first, second))
        return TRUE;
    if (first->class != CHARACTER_LETTER || second->class != CHARACTER_LETTER)
        return FALSE;
    if (!wildcard_is_sign((guchar)*gap))
        return tokens_is_apostrophe(gap, second->start);
    *kept = strspn(gap, WILDCARDS);
    return gap + *kept == second->start;
}

static Spelling *recent_word(Recent *recent, guint number)
{
    return &recent->words[number % POSITION_MOST_WORDS];
}

/* Adds the word that was read last, and each longer word that it is the end of. */
static void add_spaced_word(Tokens *tokens, const char *text, Recent *recent)
{
    guint number = tokens->word_count++;
    const Spelling *word = recent_word(recent, number);
    guint kept = 0;
    if (recent->joinable > 0 && !is_one_word(recent_word(recent, number - 1), word, &kept))
        recent->joinable = 0;
    guint count = 1;
    for (; count <= recent->joinable; count++) {
        Spelling *whole = recent_word(recent, number - count);
        if (whole->is_cut || whole->length + kept + word->length > TERM_MOST_BYTES)
            break;
        append_folded(whole, whole->end, kept);
        append_folded(whole, word->bytes, word->length);
        whole->end = word->end;
        add_word(tokens, text, whole, position_new(number - count, count + 1));
    }
    recent->joinable = MIN(count, POSITION_MOST_WORDS - 1);
    add_word(tokens, text, word, position_new(number, 1));
}

/* Returns the end of the run at @start. A word too long for a term becomes several, so that all of
 * it is found. */
static const char *add_unspaced_words(Tokens *tokens, const char *text, const char *start)
{
    g_autoptr(GArray) run = unspaced_read_run(start);
    g_autoptr(GArray) ends = unspaced_find_words(run);
    const UnspacedLetter *letters = (const UnspacedLetter *)run->data;
    for (guint i = 0, at = 0; i < ends->len; i++) {
        guint end = g_array_index(ends, guint, i);
        while (at < end) {
            Spelling word = {.start = letters[at].start};
            for (; at < end && word.length + UNSPACED_LETTER_BYTES <= TERM_MOST_BYTES; at++)
                word.length += g_unichar_to_utf8(letters[at].c, word.bytes + word.length);
            word.end = letters[at - 1].end;
            add_word(tokens, text, &word, position_new(tokens->word_count++, 1));
        }
    }
    return letters[run->len - 1].end;
}

Tokens *tokens_new(const char *text)
{
    gsize length = strlen(text);
    Tokens *tokens = g_new0(Tokens, 1);
    tokens->room = length / 4 + 4;
    tokens->list = g_new(Token, tokens->room);
    tokens->term_room = length + 1;
    tokens->terms = g_malloc(tokens->term_room);

    Recent recent;
    recent.joinable = 0;
    Spelling *word = recent_word(&recent, 0);
    for (const char *at = text; read_word(at, word);
         word = recent_word(&recent, tokens->word_count)) {
        if (word->class == CHARACTER_UNSPACED) {
            at = add_unspaced_words(tokens, text, word->start);
            recent.joinable = 0;
        } else {
            add_spaced_word(tokens, text, &recent);
            at = word->end;
        }
    }
    return tokens;
}

void tokens_free(Tokens *tokens)
{
    g_free(tokens->list);
    g_free(tokens->terms);
    g_free(tokens);
}
