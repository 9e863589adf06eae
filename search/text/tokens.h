/* tokens.h: cutting a text into the terms by which it is found.
 *
 * One word can give several tokens at one position: "Müller" is both muller and mueller. A line
 * that ends in a hyphen gives each half, and the whole, which takes the positions of both. So does
 * an apostrophe: "l'eau" is l, eau and leau. */
#pragma once
#include <glib.h>

#define TERM_MOST_BYTES 64 /* A longer word is found by its beginning. */

#define POSITION_MOST_WORDS 8 /* That one token can span. */
#define POSITION_PAIRS_SHIFT 30

/* A word's number in its text, doubled. The lowest bit adds one word to those that the token spans,
 * and the highest two count further pairs of words. */
typedef guint32 Position;

static inline Position position_new(guint32 start, guint words)
{
    return (words - 1) / 2 << POSITION_PAIRS_SHIFT | start << 1 | (words - 1) % 2;
}

static inline guint32 position_start(Position position)
{
    return (position & ((1U << POSITION_PAIRS_SHIFT) - 1)) >> 1;
}

static inline guint32 position_end(Position position)
{
    return position_start(position) + 1 + (position & 1) + 2 * (position >> POSITION_PAIRS_SHIFT);
}

static inline gboolean position_is_joined(Position position)
{
    return (position & (3U << POSITION_PAIRS_SHIFT | 1)) != 0;
}

/* The words of a text that one word of a query matches. */
typedef struct {
    guint32 start, end;
    guint8 skipped, left; /* Letters of the first before the match, and of the last after it. */
    guint16 is_variant;   /* It has mistakes, or is not of whole words. */
} Extent;

static inline Extent position_extent(Position position)
{
    return (Extent){.start = position_start(position), .end = position_end(position)};
}

typedef struct {
    guint term; /* An offset into `terms`. */
    Position position;
    guint start, end; /* Bytes of the text. */
} Token;

typedef struct {
    Token *list;
    guint count, room;
    char *terms;
    guint term_bytes, term_room;
    guint word_count;
} Tokens;

Tokens *tokens_new(const char *text);
void tokens_free(Tokens *tokens);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Tokens, tokens_free)

/* Whether what lies @from one word @to the next is an apostrophe that makes one word of them. */
gboolean tokens_is_apostrophe(const char *from, const char *to);

static inline const char *tokens_term(const Tokens *tokens, guint index)
{
    return tokens->terms + tokens->list[index].term;
}
