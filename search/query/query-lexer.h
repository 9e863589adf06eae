/* query-lexer.h: the pieces of a query as typed. It never fails: a sign that does not stand where
 * the syntax has a use for it is ordinary text. */
#pragma once
#include <glib.h>

typedef enum {
    PIECE_END,
    PIECE_WORD,
    PIECE_PHRASE,
    PIECE_RANGE,
    PIECE_FIELD,
    PIECE_OPEN,
    PIECE_CLOSE,
    PIECE_AND,
    PIECE_PLUS,
    PIECE_OR,
    PIECE_NOT,
} PieceType;

#define TILDE_NONE (-1)
#define TILDE_BARE (-2)

typedef struct {
    PieceType type;
    char *text;        /* Without quotes, escapes and what follows a word. */
    char *pattern;     /* Of a word or phrase: the same with its last star, and with a space for
                          each "*" or "?" that a backslash made punctuation. */
    gboolean has_star; /* As in harb* */
    int tilde;         /* The number in harbour~1, or one of the above. */
} Piece;

typedef gboolean (*FieldCheck)(const char *name, gpointer data);

/* Of Piece, ending with PIECE_END. @text is valid UTF-8. With @is_strict, whatever stands before a
 * colon is a field, and a space may follow it. */
GArray *query_lexer_split(const char *text, gboolean is_strict, FieldCheck is_field, gpointer data);
