#include "base/dating/date-lexer.h"

#include "base/dating/date-fold.h"
#include "base/dating/date-words.h"
#include "base/pattern.h"

#include <string.h>

#define LOOKAHEAD 8
#define MOST_DIGITS 9    /* That an int holds. */
#define LONG_DASH '\x01' /* Stands for any dash but the hyphen in folded text. */
#define MINUS_SIGN 0x2212

#define ZONE "(?: ?(?:z|utc|gmt|[ecmp][sd]t|ces?t)\\b)?(?: ?[+-][01]\\d(?::?[0-5]\\d)?(?![\\d.]))?"
#define TIME "^(?:t|at )?\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[ap]\\.?m\\b\\.?)?" ZONE

/* What was dropped from, or changed in, the folded text at one of its bytes. */
typedef struct {
    int depth;
    gboolean follows_bracket;
    gboolean is_arabic;
} Mark;

typedef struct {
    const char *text; /* Folded. */
    const Mark *marks;
    const char *at;
    gboolean is_plain;
} Lexer;

static void fold_character(GString *folded, gunichar c)
{
    if (c == U'‐' || c == U'‑' || c == MINUS_SIGN)
        g_string_append_c(folded, '-');
    else if (c != '-' && g_unichar_type(c) == G_UNICODE_DASH_PUNCTUATION)
        g_string_append_c(folded, LONG_DASH);
    else if (g_unichar_isspace(c) || g_unichar_iscntrl(c))
        g_string_append_c(folded, ' ');
    else if (g_utf8_strchr("‘’ʼʻʿʾʹ´`\"“”׳״", -1, c) != NULL)
        g_string_append_c(folded, '\'');
    else
        date_fold_append(folded, c == U'°' ? 'o' : c);
}

/* Square brackets may stand inside a word or number, as in "[18]71". Others part it. */
static gboolean fold_text(const char *text, GString *folded, GArray *marks)
{
    gboolean is_plain = TRUE;
    Mark mark = {0};
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar c = g_utf8_get_char(at);
        gboolean opens = c == '<' || g_unichar_type(c) == G_UNICODE_OPEN_PUNCTUATION;
        gboolean closes = c == '>' || g_unichar_type(c) == G_UNICODE_CLOSE_PUNCTUATION;
        mark.depth += opens - closes;
        mark.is_arabic = g_unichar_get_script(c) == G_UNICODE_SCRIPT_ARABIC;
        if (c != '[' && c != ']')
            fold_character(folded, opens || closes ? ' ' : c);
        while (marks->len < folded->len)
            g_array_append_val(marks, mark);
        mark.follows_bracket = opens || closes;
        if (opens || closes || (c >= 0x80 && g_unichar_isdigit(c)))
            is_plain = FALSE;
    }
    g_array_append_val(marks, mark);
    return is_plain;
}

static const Mark *mark_at(const Lexer *lexer, const char *at)
{
    return &lexer->marks[at - lexer->text];
}

static int count_digits(const char *text)
{
    return (int)strspn(text, "0123456789");
}

/* As in "189-", "18uu" and "18..". A dash may be a range's instead, and a dot a full stop. */
static void read_blanks(Lexer *lexer, DateToken *token)
{
    static const int lowest[] = {0, 1, 10, 100};
    static const int highest[] = {0, 2, 20, 209};
    if (token->digits > 3 || token->value < lowest[token->digits] ||
        token->value > highest[token->digits])
        return;
    int wanted = 4 - token->digits;
    int found = MIN((int)strspn(lexer->at, "-xu?_.*\x01"), wanted);
    const char *next = lexer->at + found;
    if (found == 0 || g_ascii_isalpha(*next) || g_ascii_isdigit(next[strspn(next, " ")]))
        return;
    gboolean is_last = next[strspn(next, "?. ")] == '\0';
    gboolean has_dash = *lexer->at == '-' || *lexer->at == LONG_DASH;
    if (found < wanted && !(token->digits == 2 && has_dash && is_last))
        return;
    if (*lexer->at == '.' && (next[-1] != '.' || (wanted == 1 && (!is_last || token->value < 145))))
        return;
    token->blanks = wanted;
    token->is_query = *lexer->at == '?';
    lexer->at = next;
}

/* As in "10,000 BC" and "2.500 v. Chr.", but not in "12.5.900". */
static gboolean has_thousands(const Lexer *lexer, const DateToken *token)
{
    const char *at = lexer->at;
    if (token->digits > 6 || *at == '\0' || strchr(",. ", *at) == NULL || count_digits(at + 1) != 3)
        return FALSE;
    gboolean is_round = token->digits <= 2 && !token->is_glued && *at != ' ' && at[3] == '0';
    return g_str_has_prefix(at + 1, "000") || is_round;
}

static void add_digit(Lexer *lexer, DateToken *token)
{
    if (++token->digits <= MOST_DIGITS)
        token->value = token->value * 10 + (*lexer->at - '0');
    lexer->at++;
}

static void read_number(Lexer *lexer, DateToken *token)
{
    token->kind = TOKEN_NUMBER;
    token->is_arabic = mark_at(lexer, lexer->at)->is_arabic != FALSE;
    /* "[18]71" is one year, and "5650[1890]" two. */
    gboolean spans_brackets = count_digits(lexer->at) <= 4;
    do
        add_digit(lexer, token);
    while (g_ascii_isdigit(*lexer->at) &&
           (spans_brackets || !mark_at(lexer, lexer->at)->follows_bracket));

    if (token->digits <= 3 && has_thousands(lexer, token)) {
        lexer->at++;
        lexer->is_plain = FALSE;
        while (g_ascii_isdigit(*lexer->at))
            add_digit(lexer, token);
    }
    read_blanks(lexer, token);
}

static gboolean is_ideograph(gunichar c)
{
    return g_unichar_get_script(c) == G_UNICODE_SCRIPT_HAN;
}

/* Each ideograph is a word, since no space says where words end. */
static void read_word(Lexer *lexer, DateToken *token)
{
    const char *start = lexer->at;
    gboolean is_single = is_ideograph(g_utf8_get_char(start));
    gunichar next = 0;
    do {
        lexer->at = g_utf8_next_char(lexer->at);
        next = g_utf8_get_char(lexer->at);
    } while (!is_single && g_unichar_isalpha(next) && !is_ideograph(next));
    token->kind = TOKEN_WORD;
    if ((gsize)(lexer->at - start) < sizeof token->word)
        memcpy(token->word, start, lexer->at - start);
}

static gboolean read_time(Lexer *lexer, DateToken *token)
{
    const char *at = lexer->at;
    const char *hour = at + strspn(at, "at ");
    int digits = count_digits(hour);
    if (digits < 1 || digits > 2 || hour[digits] != ':' || (at > lexer->text && at[-1] == ':'))
        return FALSE;
    g_autoptr(GMatchInfo) match = NULL;
    int length = 0;
    if (!g_regex_match(pattern_get(TIME), at, 0, &match))
        return FALSE;
    g_match_info_fetch_pos(match, 0, NULL, &length);
    token->kind = TOKEN_TIME;
    lexer->at += length;
    return TRUE;
}

static void read_sign(Lexer *lexer, DateToken *token)
{
    gunichar c = g_utf8_get_char(lexer->at);
    token->kind = TOKEN_SIGN;
    token->is_long_dash = c == LONG_DASH || c == '.';
    token->sign = token->is_long_dash ? '-' : c;
    lexer->at = c == '.' ? lexer->at + strspn(lexer->at, ".") : g_utf8_next_char(lexer->at);
}

/* Skips what makes no token, and says whether the next one is glued to the last. */
static gboolean skip_gap(Lexer *lexer)
{
    const char *start = lexer->at;
    for (;; lexer->at++) {
        const char *at = lexer->at;
        /* That of "'71", and of the Italian "'800", stands for digits that are not given. */
        gboolean is_apostrophe =
            *at == '\'' && count_digits(at + 1) != 2 && count_digits(at + 1) != 3;
        if (*at == '?' || *at == '!' || *at == '*' || (*at == '.' && at[1] != '.'))
            lexer->is_plain = FALSE;
        else if (*at != ' ' && !is_apostrophe)
            break;
    }
    gboolean is_elided = lexer->at == start + 1 && *start == '\'';
    return start > lexer->text && (lexer->at == start || is_elided) &&
           !mark_at(lexer, lexer->at)->follows_bracket;
}

static DateToken read_token(Lexer *lexer)
{
    DateToken token = {.is_glued = skip_gap(lexer) != FALSE};
    token.depth = mark_at(lexer, lexer->at)->depth;
    if (*lexer->at == '\0')
        return (DateToken){0};
    if (read_time(lexer, &token))
        return token;
    if (g_ascii_isdigit(*lexer->at))
        read_number(lexer, &token);
    else if (g_unichar_isalpha(g_utf8_get_char(lexer->at)))
        read_word(lexer, &token);
    else
        read_sign(lexer, &token);
    if (lexer->at[0] == '.' && lexer->at[1] != '.') {
        token.has_dot = TRUE;
        lexer->at++;
    }
    return token;
}

static void look_up_phrases(DateToken *first)
{
    char letters[DATE_LONGEST_PHRASE * sizeof first->word] = "";
    const DateToken *token = first;
    for (int i = 0; i < DATE_LONGEST_PHRASE && token->word[0] != '\0'; i++) {
        g_strlcat(letters, token->word, sizeof letters);
        token++;
        first->meanings[i] = date_words_find(letters);
        first->lengths[i] = (int)(token - first);
        if (date_token_is_sign(token, "-/") && token->is_glued && token[1].is_glued)
            token++;
    }
}

GArray *date_lexer_split(const char *text, gboolean *is_plain)
{
    g_autoptr(GString) folded = g_string_new(NULL);
    g_autoptr(GArray) marks = g_array_new(FALSE, FALSE, sizeof(Mark));
    Lexer lexer = {.is_plain = fold_text(text, folded, marks)};
    lexer.text = lexer.at = folded->str;
    lexer.marks = &g_array_index(marks, Mark, 0);

    GArray *tokens = g_array_sized_new(FALSE, TRUE, sizeof(DateToken), 2 * LOOKAHEAD);
    g_array_set_size(tokens, 1);
    for (DateToken token = read_token(&lexer); token.kind != TOKEN_END; token = read_token(&lexer))
        g_array_append_val(tokens, token);
    *is_plain = lexer.is_plain && !g_array_index(tokens, DateToken, tokens->len - 1).has_dot;
    g_array_set_size(tokens, tokens->len + LOOKAHEAD);
    for (guint i = 0; i < tokens->len; i++)
        look_up_phrases(&g_array_index(tokens, DateToken, i));
    return tokens;
}

gboolean date_token_is_sign(const DateToken *token, const char *signs)
{
    return token->kind == TOKEN_SIGN && g_utf8_strchr(signs, -1, token->sign) != NULL;
}

gboolean date_token_is_number(const DateToken *token, int fewest, int most)
{
    return token->kind == TOKEN_NUMBER && token->blanks == 0 && token->digits >= fewest &&
           token->digits <= most;
}

gboolean date_token_means(const DateToken *token, guint roles)
{
    return date_take_word(&token, roles, NULL) != 0;
}

gboolean date_take_sign(const DateToken **at, const char *signs)
{
    if (!date_token_is_sign(*at, signs))
        return FALSE;
    (*at)++;
    return TRUE;
}

guint date_take_word(const DateToken **at, guint roles, int *value)
{
    const DateToken *token = *at;
    for (int i = DATE_LONGEST_PHRASE - 1; i >= 0; i--) {
        /* Or "de c. 1900" would be in December. */
        guint wanted = i > 0 ? roles & ~(guint)(WORD_MONTH | WORD_WEEKDAY) : roles;
        for (guint m = 0; token->meanings[i] != NULL && m < token->meanings[i]->len; m++) {
            DateMeaning meaning = g_array_index(token->meanings[i], DateMeaning, m);
            if ((meaning.role & wanted) == 0)
                continue;
            if (value != NULL)
                *value = meaning.value;
            *at += token->lengths[i];
            return meaning.role;
        }
    }
    return 0;
}
