/* date-lexer.h: a date's text as numbers, words and signs. Dots, brackets, question marks and
 * spaces are no tokens: those around them say where they were. */
#pragma once
#include <glib.h>

#define DATE_LONGEST_PHRASE 5 /* Words. */

typedef enum {
    TOKEN_END,
    TOKEN_NUMBER,
    TOKEN_WORD,
    TOKEN_SIGN,
    TOKEN_TIME
} DateTokenKind;

typedef struct {
    DateTokenKind kind;
    int value;              /* Of a number. */
    int digits;             /* Of a number, with leading zeros and without blanks. */
    int blanks;             /* The digits that are not known: 1 in "189-" and 2 in "18uu". */
    gunichar sign;          /* '-' for every dash, and for two dots or more. */
    char word[32];          /* Folded. Empty if it is too long to be one of ours. */
    int depth;              /* Of the brackets around it. */
    guint is_glued : 1;     /* To the token before it, with at most a dot between them. */
    guint has_dot : 1;      /* After it. */
    guint is_long_dash : 1; /* Any but the hyphen. */
    guint is_query : 1;     /* Its blank is a question mark. */
    guint is_arabic : 1;    /* Its digits are those of Arabic or Persian. */
    /* The DateMeanings of the phrases of one word, two words and so on that start here, and how
     * many tokens each takes up. */
    const GArray *meanings[DATE_LONGEST_PHRASE];
    int lengths[DATE_LONGEST_PHRASE];
} DateToken;

/* The caller owns the array. A TOKEN_END stands before the first token, and several after the last,
 * so that a parser may look around. @is_plain says that the tokens tell all: no bracket, doubt or
 * other script's digit was dropped. @text must be valid UTF-8. */
GArray *date_lexer_split(const char *text, gboolean *is_plain);

gboolean date_token_is_sign(const DateToken *token, const char *signs);
/* Whether it is a number of @fewest to @most digits, all known. */
gboolean date_token_is_number(const DateToken *token, int fewest, int most);
/* Whether a phrase with one of @roles starts here. */
gboolean date_token_means(const DateToken *token, guint roles);

/* These move @at past what they find. */
gboolean date_take_sign(const DateToken **at, const char *signs);
/* Takes the longest phrase with one of @roles, and returns that role, or 0. @value may be NULL. */
guint date_take_word(const DateToken **at, guint roles, int *value);
