/* pdf-characters.h: what the characters that a PDF's fonts give stand for. */
#pragma once
#include <glib.h>

/* A letter of a script that runs from right to left. */
gboolean pdf_character_is_rtl(gunichar c);
gboolean pdf_character_is_arabic_letter(gunichar c);
/* A combining mark that takes no room of its own. */
gboolean pdf_character_is_mark(gunichar c);
/* The combining mark that a sign such as ´ is when it is printed over a letter, or (@is_lowered)
 * moved down under one. 0 if it is none. */
gunichar pdf_character_as_accent(gunichar c, gboolean is_lowered);
/* Appends @c, or the ordinary characters for it if it names a glyph: a ligature such as ﬁ, a form
 * of an Arabic letter, or a sign turned for vertical text. */
void pdf_character_append(GString *text, gunichar c);
