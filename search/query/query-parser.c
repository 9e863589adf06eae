#include "search/query/query-parser.h"

#include "base/error.h"
#include "base/limits.h"
#include "base/pattern.h"

typedef struct {
    const QuerySyntax *syntax;
    const Piece *next;
    int depth;
    guint word_count;
    GError *error;
} Parser;

static void refuse(Parser *parser, const char *what, int limit)
{
    if (parser->error == NULL)
        error_set(&parser->error, RECTO_ERROR_INVALID, "the query is past the limit of %d %s",
                  limit, what);
}

static void count_words(Parser *parser, guint count)
{
    parser->word_count += count;
    if (parser->word_count > LIMIT_QUERY_WORDS)
        refuse(parser, "words", LIMIT_QUERY_WORDS);
}

/* @text is that of @piece, or stands in for it. NULL if it has no words. */
static Query *make_words(Parser *parser, const Piece *piece, const char *field, const char *text)
{
    Widening widening = {.pattern = text == piece->text ? piece->pattern : NULL,
                         .has_star = piece->has_star,
                         .is_fuzzy = piece->type == PIECE_WORD && piece->tilde != TILDE_NONE,
                         .slop = PHRASE,
                         .stem = parser->syntax->stem};
    if (widening.is_fuzzy && !piece->has_star)
        widening.edits = piece->tilde == TILDE_BARE ? EDITS_BY_LENGTH : piece->tilde;
    if (piece->type == PIECE_PHRASE && piece->tilde > 0)
        widening.slop = piece->tilde;
    g_autoptr(Query) query = query_new_widened(field, text, &widening);
    if (query->slop > LIMIT_QUERY_SLOP)
        refuse(parser, "words between near words", LIMIT_QUERY_SLOP);
    return query->words->len > 0 ? g_steal_pointer(&query) : NULL;
}

static Query *parse_words(Parser *parser, const Piece *piece, const char *field)
{
    Query *typed = make_words(parser, piece, field, piece->text);
    if (typed == NULL)
        return NULL;
    count_words(parser, query_count_words(typed));

    Query *choices = query_new(QUERY_OR);
    query_add(choices, typed);
    /* "well-known" is read as one word where it was broken at its own hyphen. */
    if (strchr(piece->text, '-') != NULL &&
        pattern_matches("^[\\pL\\pM]+-[\\pL\\pM]+$", piece->text)) {
        g_autoptr(GString) joined = g_string_new(piece->text);
        g_string_replace(joined, "-", "", 1);
        query_add(choices, make_words(parser, piece, field, joined->str));
    }
    const Thesaurus *thesaurus = parser->syntax->thesaurus;
    if (thesaurus != NULL && !piece->has_star && piece->tilde == TILDE_NONE) {
        g_autoptr(GPtrArray) others = thesaurus_expand(thesaurus, piece->text);
        if (others->len > LIMIT_QUERY_SYNONYMS)
            refuse(parser, "synonyms and narrower terms for a word", LIMIT_QUERY_SYNONYMS);
        for (guint i = 0; i < others->len && parser->error == NULL; i++)
            query_add(choices, make_words(parser, piece, field, others->pdata[i]));
    }
    return query_simplify(choices);
}

static Query *parse_value(Parser *parser, const Piece *piece, const char *field)
{
    gboolean is_any = piece->type == PIECE_WORD && piece->has_star && *piece->text == '\0';
    if (field == NULL && is_any)
        return query_new(QUERY_EVERYTHING);
    if (field == NULL || !(is_any || piece->type == PIECE_RANGE || value_is_whole(field)))
        return parse_words(parser, piece, field);
    count_words(parser, 1);
    return query_new_value(value_test_new(field, is_any ? "[* TO *]" : piece->text));
}

Query *query_parse_piece(const Piece *piece, const char *field, const QuerySyntax *syntax,
                         GError **error)
{
    Parser parser = {.syntax = syntax};
    g_autoptr(Query) query = parse_value(&parser, piece, field);
    if (parser.error == NULL)
        return g_steal_pointer(&query);
    g_propagate_error(error, parser.error);
    return NULL;
}

static Query *parse_piece(Parser *parser, const Piece *piece, const char *field)
{
    const QuerySyntax *syntax = parser->syntax;
    if (syntax->translate != NULL) {
        Query *query = syntax->translate(piece, field, syntax->data, &parser->error);
        count_words(parser, 1);
        return query;
    }
    g_autofree char *small = g_utf8_strdown(field != NULL ? field : "*", -1);
    gboolean is_anywhere = g_str_equal(small, "*") || g_str_equal(small, "text");
    return parse_value(parser, piece, is_anywhere ? NULL : small);
}

static Query *parse_or(Parser *parser, const char *field);

static Query *parse_group(Parser *parser, const char *field)
{
    if (parser->depth == LIMIT_QUERY_DEPTH) {
        refuse(parser, "brackets within brackets", LIMIT_QUERY_DEPTH);
        return NULL;
    }
    parser->depth++;
    Query *group = parse_or(parser, field);
    parser->depth--;
    parser->next += parser->next->type == PIECE_CLOSE;
    return group;
}

static gboolean ends_clauses(const Parser *parser)
{
    PieceType type = parser->next->type;
    return type == PIECE_END || type == PIECE_OR || (type == PIECE_CLOSE && parser->depth > 0) ||
           parser->error != NULL;
}

static gboolean is_sign(const Piece *piece)
{
    return piece->type == PIECE_NOT || piece->type == PIECE_AND || piece->type == PIECE_PLUS;
}

/* @is_optional is cleared if an operator before or after the clause says otherwise. */
static Query *parse_clause(Parser *parser, const char *field, gboolean *is_optional)
{
    gboolean is_negated = FALSE;
    *is_optional &= !is_sign(parser->next);
    for (; is_sign(parser->next); parser->next++)
        is_negated ^= parser->next->type == PIECE_NOT;
    if (parser->next->type == PIECE_FIELD)
        field = parser->next++->text;
    if (ends_clauses(parser))
        return NULL;

    const Piece *piece = parser->next++;
    Query *clause = NULL;
    if (piece->type == PIECE_OPEN)
        clause = parse_group(parser, field);
    else if (piece->text != NULL)
        clause = parse_piece(parser, piece, field);
    *is_optional &= parser->next->type != PIECE_AND;
    return is_negated ? query_wrap(QUERY_NOT, clause) : clause;
}

/* As in Lucene, one of the optional clauses is needed only if no other asks for anything. */
static Query *parse_clauses(Parser *parser, const char *field)
{
    Query *all = query_new(QUERY_AND);
    Query *optional = query_new(QUERY_OR);
    gboolean has_required = FALSE;
    while (!ends_clauses(parser)) {
        gboolean is_optional = parser->syntax->joins_with_or;
        Query *clause = parse_clause(parser, field, &is_optional);
        has_required |= clause != NULL && !is_optional && clause->type != QUERY_NOT;
        query_add(is_optional ? optional : all, clause);
    }
    Query *rest = query_simplify(optional);
    query_add(all, has_required ? query_wrap(QUERY_BONUS, rest) : rest);
    return query_simplify(all);
}

static Query *parse_or(Parser *parser, const char *field)
{
    Query *any = query_new(QUERY_OR);
    for (;; parser->next++) {
        query_add(any, parse_clauses(parser, field));
        if (parser->next->type != PIECE_OR || parser->error != NULL)
            return query_simplify(any);
    }
}

Query *query_parse(const char *text, const QuerySyntax *syntax, GError **error)
{
    Parser parser = {.syntax = syntax};
    if (g_utf8_strlen(text, -1) > LIMIT_QUERY_LENGTH)
        refuse(&parser, "characters", LIMIT_QUERY_LENGTH);
    else if (syntax->stem != NULL && !term_pattern_can_stem(syntax->stem))
        error_set(&parser.error, RECTO_ERROR_INVALID,
                  "stem: there is no stemmer for \"%s\"; give a language's code, such as en or de",
                  syntax->stem);

    g_autoptr(GArray) pieces =
        query_lexer_split(parser.error == NULL ? text : "", syntax->translate != NULL,
                          syntax->is_field, syntax->data);
    parser.next = &g_array_index(pieces, Piece, 0);
    g_autoptr(Query) query = parse_or(&parser, NULL);
    if (parser.error != NULL) {
        g_propagate_error(error, parser.error);
        return NULL;
    }
    if (query != NULL)
        return g_steal_pointer(&query);
    /* "OR" by itself is a word, and mere punctuation finds nothing. */
    g_autoptr(Query) words = query_new_words(NULL, text);
    if (words->words->len == 1)
        return g_steal_pointer(&words);
    return query_new(pieces->len == 1 ? QUERY_EVERYTHING : QUERY_OR);
}
