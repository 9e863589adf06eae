/* unspaced.h: Thai, Lao, Khmer and Burmese, which have no spaces between words. For any thread. */
#pragma once
#include <glib.h>

/* Or a vowel sign, or a tone mark. */
typedef struct {
    gunichar c;
    const char *start, *end; /* In the text. */
} UnspacedLetter;

/* Of UnspacedLetter: the run that begins at @text, with one spelling for whatever looks the same
 * in print. It goes on over the spaces that OCR puts within words. Never empty, if @text begins
 * with a CHARACTER_UNSPACED. */
GArray *unspaced_read_run(const char *text);

/* Of guint: the number of letters up to the end of each of the run's words, by ICU's dictionary. */
GArray *unspaced_find_words(const GArray *letters);

/* Whether a word could begin with @c; end with it. */
gboolean unspaced_can_begin(gunichar c);
gboolean unspaced_can_end(gunichar c);

/* Whether a word could begin at @at, which is within a text and not at its start. */
gboolean unspaced_can_break(const char *at);
