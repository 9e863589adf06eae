/* matches.h: sets of documents with their scores, as arrays of Match in the order of the documents.
 */
#pragma once
#include <glib.h>

typedef struct {
    guint32 document;
    float score;
    gboolean has_words; /* They are in the document itself, not only in its record's fields. */
} Match;

GArray *matches_new(guint room);

/* Each of these takes over both sets, and adds up the scores of a document that is in both. */
GArray *matches_both(GArray *a, GArray *b);
GArray *matches_either(GArray *a, GArray *b);
GArray *matches_without(GArray *a, GArray *b);
/* Those of @a, with more to their scores where they are in @b. */
GArray *matches_favour(GArray *a, GArray *b);
