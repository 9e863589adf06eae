/* utf8.h: making outside text safe to keep. The caller owns each result. */
#pragma once
#include <glib.h>

/* Valid UTF-8 without the characters that XML forbids, on one line, with single spaces. */
char *utf8_clean_line(const char *text);
/* The same, but line breaks stay. */
char *utf8_clean_text(const char *text);
/* Whether @c may stand in XML and on a terminal. */
gboolean utf8_is_printable(gunichar c);
/* At most @length characters of @text, ending in an ellipsis if it was cut. */
char *utf8_shorten(const char *text, glong length);
/* NULL or empty. */
gboolean utf8_is_empty(const char *text);
/* Whether @word is in the NULL-terminated @list, ignoring ASCII case. @word may be NULL. */
gboolean utf8_is_one_of(const char *word, const char *const *list);
/* Orders names as people do: page2 before page10, whatever the case and the locale. */
int utf8_compare_naturally(const char *a, const char *b);
