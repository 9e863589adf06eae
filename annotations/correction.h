/* correction.h: a page's text with one line changed, added or taken away. */
#pragma once
#include "annotations/page-text.h"

typedef struct {
    guint line;       /* Its id. */
    const char *text; /* A clean line, not empty; or NULL to take the line away. */
    Box box;          /* Empty to keep the one that it has. */
} Correction;

/* @original is the page as it was imported. A line that comes to read as it does there is again
 * exactly that line. */
PageText *correction_apply(const PageText *text, const PageText *original,
                           const Correction *correction);

/* Whether @line of @text has the words and the box that it has in @original. */
gboolean correction_is_original(const PageText *text, const Line *line, const PageText *original);
