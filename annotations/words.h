/* words.h: a word, and how words sit on a line, in any script. */
#pragma once
#include "base/box.h"

#define CONFIDENCE_UNKNOWN 255

typedef enum {
    WORD_HYPHEN = 1 << 0,     /* A hyphen is printed after it, which its text lacks. */
    WORD_JOINS_NEXT = 1 << 1, /* The OCR says that it and the next line's first are one word. */
    WORD_FIRST_HALF = 1 << 2, /* Marked as a half, whether or not the other is next to it. */
    WORD_SECOND_HALF = 1 << 3,
    WORD_CORRECTED = 1 << 5, /* Typed by a person. */
} WordFlags;

typedef struct {
    const char *text;     /* As printed; never empty, and without spaces. */
    const char *whole;    /* For half a word, the OCR's reading of all of it; or NULL. */
    const char *language; /* An interned tag, or NULL. */
    Box box;
    guint8 confidence; /* 0 to 100. */
    guint8 flags;
} Word;

typedef enum {
    DIRECTION_LTR,
    DIRECTION_RTL,
    DIRECTION_DOWN
} Direction;

/* Chinese and Japanese, which are written without spaces. */
gboolean words_is_ideographic(gunichar c);
gboolean words_need_space(const char *before, const char *after);

/* The direction that the first letter of @text sets; ideographs in a tall @box run down. FALSE if
 * there is no letter. */
gboolean words_find_direction(const char *text, Box box, Direction *direction);

/* The part of @box that characters @from to @to of @length take up, if all are equally wide. */
Box words_slice_box(Box box, Direction direction, glong from, glong to, glong length);

/* The length of @word without a closing hyphen, in any of the signs that printers used for one. */
gsize words_length_without_hyphen(const char *word);
/* The OCR's reading of both halves together; NULL if it has none, or has been overruled. */
const char *words_whole(const Word *first, const Word *second);

/* The part of a first half that belongs to the whole word: "Zuc" for "Zuk-" before "ker". */
char *words_stem(const Word *first, const Word *second);
