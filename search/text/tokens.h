/* tokens.h: cutting a text into the terms by which it is found.
 *
 * One word can give several tokens at one position: "Müller" is both muller and mueller. A line
 * that ends in a hyphen gives each half, and the whole, which takes the positions of both. */
#pragma once
#include <glib.h>

#define TERM_MOST_BYTES 64 /* A longer word is found by its beginning. */

/* A word's number in its text, doubled; plus 1 for a word that spans two. */
typedef guint32 Position;

static inline guint32 position_start(Position position)
{
    return position >> 1;
}

static inline guint32 position_end(Position position)
{
    return (position >> 1) + 1 + (position & 1);
}

typedef struct {
    guint term; /* An offset into `terms`. */
    Position position;
    guint start, end; /* Bytes of the text. */
} Token;

typedef struct {
    Token *list;
    guint count, room;
    GString *terms;
    guint word_count;
} Tokens;

Tokens *tokens_new(const char *text);
void tokens_free(Tokens *tokens);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Tokens, tokens_free)

static inline const char *tokens_term(const Tokens *tokens, guint index)
{
    return tokens->terms->str + tokens->list[index].term;
}
