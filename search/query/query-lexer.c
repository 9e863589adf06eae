#include "search/query/query-lexer.h"

#include "search/query/value-test.h"
#include "search/text/wildcard.h"

#include <string.h>

typedef struct {
    const char *at;
    gboolean is_strict;
    FieldCheck is_field;
    gpointer data;
    GArray *pieces;
} Lexer;

/* Phones and word processors curl the quotes that people type. */
static gboolean is_quote(const char *at)
{
    return *at != '\0' && g_utf8_strchr("\"“”„«»", -1, g_utf8_get_char(at)) != NULL;
}

static gboolean ends_word(const char *at)
{
    return *at == '\0' || *at == '(' || *at == ')' || g_unichar_isspace(g_utf8_get_char(at));
}

static Piece *add_piece(Lexer *lexer, PieceType type, char *text)
{
    Piece piece = {.type = type, .text = text, .tilde = TILDE_NONE};
    g_array_append_val(lexer->pieces, piece);
    return &g_array_index(lexer->pieces, Piece, lexer->pieces->len - 1);
}

static gboolean follows_field(const Lexer *lexer)
{
    const GArray *pieces = lexer->pieces;
    return pieces->len > 0 && g_array_index(pieces, Piece, pieces->len - 1).type == PIECE_FIELD;
}

/* Copies one character, or the one that a backslash shields. */
static const char *copy_character(const char *at, GString *text)
{
    at += at[0] == '\\' && at[1] != '\0';
    g_string_append_unichar(text, g_utf8_get_char(at));
    return g_utf8_next_char(at);
}

static const char *skip_character(const char *at)
{
    return g_utf8_next_char(at + (at[0] == '\\' && at[1] != '\0'));
}

/* Gives @piece what is typed from @at to @end. */
static void set_text(Piece *piece, const char *at, const char *end)
{
    GString *text = g_string_new(NULL);
    GString *pattern = g_string_new(NULL);
    while (at < end) {
        if (at[0] == '\\' && wildcard_is_sign((guchar)at[1]))
            g_string_append_c(pattern, ' ');
        else
            copy_character(at, pattern);
        at = copy_character(at, text);
    }
    if (piece->has_star && piece->type == PIECE_WORD)
        g_string_append_c(pattern, '*');
    piece->text = g_string_free(text, FALSE);
    piece->pattern = g_string_free(pattern, FALSE);
}

/* Reads "*", "~" or "~2", and a boost such as "^2", which changes nothing. Only if the word ends
 * there. */
static gboolean read_suffix(Lexer *lexer, Piece *piece)
{
    const char *at = lexer->at;
    gboolean has_star = *at == '*';
    int tilde = TILDE_NONE;
    at += strspn(at, "*");
    if (*at == '~') {
        gsize digits = strspn(++at, G_CSET_DIGITS);
        /* "~0.8" is a similarity, which old versions of Lucene took. */
        gboolean is_whole = digits > 0 && at[digits] != '.';
        tilde = is_whole ? (int)MIN(g_ascii_strtoull(at, NULL, 10), G_MAXINT) : TILDE_BARE;
        at += strspn(at, G_CSET_DIGITS ".");
    }
    if (at[0] == '^' && g_ascii_isdigit(at[1]))
        at += 1 + strspn(at + 1, G_CSET_DIGITS ".");
    if (!ends_word(at))
        return FALSE;
    piece->has_star = has_star;
    piece->tilde = tilde;
    lexer->at = at;
    return TRUE;
}

static gboolean is_hebrew(const char *at)
{
    return g_unichar_get_script(g_utf8_get_char(at)) == G_UNICODE_SCRIPT_HEBREW;
}

/* NULL if there is none. Between Hebrew letters a quote marks an abbreviation, unless nothing else
 * closes the phrase. */
static const char *find_closing_quote(const char *at)
{
    const char *within_word = NULL;
    for (; *at != '\0'; at = skip_character(at)) {
        if (!is_quote(at))
            continue;
        if (!is_hebrew(g_utf8_prev_char(at)) || !is_hebrew(g_utf8_next_char(at)))
            return at;
        within_word = within_word != NULL ? within_word : at;
    }
    return within_word;
}

static gboolean read_phrase(Lexer *lexer)
{
    if (!is_quote(lexer->at))
        return FALSE;
    const char *start = g_utf8_next_char(lexer->at);
    const char *end = find_closing_quote(start);
    if (end == NULL)
        return FALSE;
    lexer->at = g_utf8_next_char(end);
    Piece *piece = add_piece(lexer, PIECE_PHRASE, NULL);
    read_suffix(lexer, piece);
    set_text(piece, start, end);
    return TRUE;
}

static gboolean read_range(Lexer *lexer)
{
    gsize length = follows_field(lexer) ? value_test_range_length(lexer->at) : 0;
    if (length > 0)
        add_piece(lexer, PIECE_RANGE, g_strndup(lexer->at, length));
    lexer->at += length;
    return length > 0;
}

static gboolean names_field(const Lexer *lexer, const char *name, const char *sign)
{
    g_autofree char *small = g_utf8_strdown(name, -1);
    /* EAGLE writes a concept as field=URI. */
    if (*sign == '=')
        return lexer->is_field(small, lexer->data);
    if (lexer->is_strict)
        return *name != '\0' && !g_str_has_prefix(sign, "://");
    return (!ends_word(sign + 1) || sign[1] == '(') &&
           (g_str_equal(small, "*") || g_str_equal(small, "text") ||
            lexer->is_field(small, lexer->data));
}

/* To a reader, "Note: this" and "http://..." name no field, and are searched for as words. */
static gboolean read_field(Lexer *lexer)
{
    g_autoptr(GString) name = g_string_new(NULL);
    const char *at = lexer->at;
    while (!ends_word(at) && *at != ':' && !(lexer->is_strict && *at == '='))
        at = copy_character(at, name);
    if (ends_word(at) || follows_field(lexer) || !names_field(lexer, name->str, at))
        return FALSE;
    add_piece(lexer, PIECE_FIELD, g_strdup(name->str));
    lexer->at = at + 1;
    return TRUE;
}

static gboolean read_operator(Lexer *lexer)
{
    static const struct {
        const char *text;
        PieceType type;
    } words[] = {{"AND", PIECE_AND},
                 {"&&", PIECE_AND},
                 {"OR", PIECE_OR},
                 {"||", PIECE_OR},
                 {"NOT", PIECE_NOT}};
    const char *at = lexer->at;
    if (*at == '(' || *at == ')') {
        add_piece(lexer, *lexer->at++ == '(' ? PIECE_OPEN : PIECE_CLOSE, NULL);
        return TRUE;
    }
    if (follows_field(lexer))
        return FALSE;
    if (strchr("+-!", *at) != NULL && (at[1] == '(' || !ends_word(at + 1)) && at[1] != *at) {
        add_piece(lexer, *lexer->at++ == '+' ? PIECE_PLUS : PIECE_NOT, NULL);
        return TRUE;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(words); i++) {
        if (g_str_has_prefix(at, words[i].text) && ends_word(at + strlen(words[i].text))) {
            add_piece(lexer, words[i].type, g_strdup(words[i].text));
            lexer->at += strlen(words[i].text);
            return TRUE;
        }
    }
    return FALSE;
}

static void read_word(Lexer *lexer)
{
    const char *start = lexer->at;
    const char *end = start;
    Piece *piece = add_piece(lexer, PIECE_WORD, NULL);
    while (!read_suffix(lexer, piece))
        lexer->at = end = skip_character(lexer->at);
    set_text(piece, start, end);
}

static void clear_piece(gpointer data)
{
    Piece *piece = data;
    g_free(piece->text);
    g_free(piece->pattern);
}

GArray *query_lexer_split(const char *text, gboolean is_strict, FieldCheck is_field, gpointer data)
{
    Lexer lexer = {text, is_strict, is_field, data, g_array_new(FALSE, FALSE, sizeof(Piece))};
    g_array_set_clear_func(lexer.pieces, clear_piece);
    while (*lexer.at != '\0') {
        if (g_unichar_isspace(g_utf8_get_char(lexer.at)))
            lexer.at = g_utf8_next_char(lexer.at);
        else if (!read_operator(&lexer) && !read_phrase(&lexer) && !read_range(&lexer) &&
                 !read_field(&lexer))
            read_word(&lexer);
    }
    add_piece(&lexer, PIECE_END, NULL);
    return lexer.pieces;
}
