/* date-fold.h: the one spelling in which the words of dates are compared. */
#pragma once
#include <glib.h>

/* Appends @c in lower case and without accents. Digits of any script become ASCII's. */
void date_fold_append(GString *folded, gunichar c);
/* Only the letters of @words, folded, so that "av. J.-C." and "av JC" are alike. The caller owns
 * the result. */
char *date_fold_letters(const char *words);
