/* fold.h: what a character counts as in a search. The same for text and for queries.
 * A change here changes what is in the index, and needs a migration that rebuilds it. */
#pragma once
#include <glib.h>

/* Stands for an umlaut, which one spelling of a word drops and the other writes as "e". */
#define FOLD_UMLAUT '\1'
#define FOLD_MOST_BYTES (4 * G_UNICHAR_MAX_DECOMPOSITION_LENGTH)

typedef enum {
    CHARACTER_SEPARATOR,
    CHARACTER_LETTER,    /* Or digit. */
    CHARACTER_IDEOGRAPH, /* A word by itself. */
    CHARACTER_ATTACHED,  /* A mark or an invisible sign: part of a word, but never its start. */
} CharacterClass;

typedef struct {
    CharacterClass class;
    guint length; /* May be 0. */
    char bytes[FOLD_MOST_BYTES];
} Folded;

void fold_character(gunichar c, Folded *folded);

/* All of @text without case and accents, and with its punctuation: for comparing values. */
char *fold_text(const char *text);
