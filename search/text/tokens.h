/* tokens.h: cutting a text into the terms by which it is found.
 *
 * One word can give several tokens in one place: "Müller" is both muller and mueller. A line that
 * ends in a hyphen gives each half, and the whole, which takes the places of both. */
#pragma once
#include <glib.h>

#define TERM_MOST_BYTES 64 /* A longer word is found by its beginning. */

/* A position among a text's words, doubled; plus 1 for a word that takes two positions. */
typedef guint32 Place;

static inline guint32 place_start(Place place)
{
    return place >> 1;
}

static inline guint32 place_end(Place place)
{
    return (place >> 1) + 1 + (place & 1);
}

typedef struct {
    guint term; /* An offset into `terms`. */
    Place place;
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
