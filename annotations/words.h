/* words.h: how words sit on a line, in any script. */
#pragma once
#include "annotations/page-text.h"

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
