/* language.h: languages however they are written, as BCP 47 tags. Thread-safe. */
#pragma once
#include <glib.h>

/* "de" for "de", "ger", "deu", "German", "Deutsch" or "deu_frak"; "en-GB" for "en_gb". The result
 * lives as long as the program. NULL if @text is NULL or names no language. */
const char *language_tag(const char *text);
/* Whether @text is a code for "undetermined" or "no language". */
gboolean language_is_undetermined(const char *text);
/* "deu" for the tag "de" or "de-AT"; "und" for NULL; @tag itself if it is not known. */
const char *language_three_letters(const char *tag);
