/* typed-words.h: the words of a query as its reader means them. They are the tokens of its text,
 * put together again across wildcards, apostrophes, and the cuts that a dictionary makes. */
#pragma once
#include <glib.h>

typedef struct {
    /* Folded, with any wildcards: with umlauts written out, and without. Usually the same. */
    GString *spellings[2];
    gboolean is_run;  /* In a script without spaces, so that it may be any number of terms. */
    GPtrArray *parts; /* Of TypedWord, if it has apostrophes; otherwise NULL. */
} TypedWord;

typedef enum {
    TYPED_WITH_WILDCARDS = 1 << 0, /* Otherwise "*" and "?" are punctuation. */
    TYPED_IN_ORDER = 1 << 1,       /* The words are a phrase, so runs that meet are one. */
} TypedFlags;

/* Of TypedWord. There may be none. */
GPtrArray *typed_words_read(const char *text, TypedFlags flags);

/* An empty list, and a new empty word at the end of one, which owns it. */
GPtrArray *typed_words_new(void);
TypedWord *typed_words_add(GPtrArray *words);

/* Lets @word be the beginning of a longer one. */
void typed_word_add_star(TypedWord *word);

/* One way to take the end of a text as the beginning of a term. */
typedef struct {
    char *before;  /* As typed. */
    char *start;   /* Of the term. */
    guint in_both; /* How many bytes of the term `before` already stands for. */
    gboolean is_run;
} TypedEnding;

/* Of TypedEnding, the longest first. */
GArray *typed_words_list_endings(const char *text);
