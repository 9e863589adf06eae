/* resemblance.h: whether two readings, by OCR or by people, are of the same line or the same page.
 * Only letters and digits count, without their case and accents. */
#pragma once
#include "annotations/page-text.h"

/* Two readings of a line that are at least so alike are taken for the same. */
#define RESEMBLANCE_OF_LINES 0.6

/* The characters of @text that count, as gunichar; of a long text, only the first few hundred. */
GArray *resemblance_letters(const char *text);
/* From 0 to 1: the share of the longer one's letters that need no edit. */
double resemblance_of_letters(const GArray *a, const GArray *b);

/* The hashes of the words of @text, as guint32, appended to @hashes. An ideograph is a word. */
void resemblance_hash_words(const char *text, GArray *hashes);

/* A page's shingles: the hashes of its pairs of neighbouring words, or of its words if it has only
 * two. They are guint32, sorted, and each is there once. */
GArray *resemblance_shingles(const PageText *text);
guint resemblance_count_shared(const GArray *a, const GArray *b);
/* Whether pages with the shingles @a and @b read alike, if they have @shared of them in common. */
gboolean resemblance_is_enough(guint shared, const GArray *a, const GArray *b);
/* Whether they agree in part, and are too short ever to do more than that. */
gboolean resemblance_is_of_few_words(guint shared, const GArray *a, const GArray *b);
