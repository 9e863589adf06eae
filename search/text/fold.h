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
    CHARACTER_UNSPACED,  /* A letter or mark of a script whose words only a dictionary can find. */
    CHARACTER_ATTACHED,  /* A mark or an invisible sign: part of a word, but never its start. */
} CharacterClass;

typedef struct {
    CharacterClass class;
    guint length; /* May be 0. */
    char bytes[FOLD_MOST_BYTES];
} Folded;

void fold_character(gunichar c, Folded *folded);

#define UNSPACED_BLOCK_SIZE 0xa0 /* No script's letters reach further from its first. */

/* The first code point of the script of @c, or 0 if that is not Thai, Lao, Burmese or Khmer. */
static inline gunichar fold_unspaced_script(gunichar c)
{
    if (c < 0x0e00 || c > 0x17ff)
        return 0;
    if (c <= 0x0eff)
        return c < 0x0e80 ? 0x0e00 : 0x0e80;
    if (c >= 0x1000 && c <= 0x109f)
        return 0x1000;
    return c >= 0x1780 ? 0x1780 : 0;
}

/* Whether the class of @c is CHARACTER_UNSPACED. */
gboolean fold_is_unspaced(gunichar c);

/* Whether @c is a separator that is typed for an apostrophe or a Hebrew abbreviation mark. */
gboolean fold_is_apostrophe(gunichar c);
/* Whether @c is a letter that looks like one, as in Hawaiʻi and Gogolʹ. It folds to nothing. */
gboolean fold_is_apostrophe_letter(gunichar c);

/* All of @text without case and accents, and with its punctuation: for comparing values. */
char *fold_text(const char *text);
